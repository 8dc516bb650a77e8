/** The offline pages, report.html and study.html. Their scripts and styles are this package's resources. */
@NullMarked
package org.crosslink.internal.output.report;

import org.jspecify.annotations.NullMarked;
