/** Adjacency arrays, the heap, shortest paths and components. */
@NullMarked
package org.crosslink.internal.graph;

import org.jspecify.annotations.NullMarked;
