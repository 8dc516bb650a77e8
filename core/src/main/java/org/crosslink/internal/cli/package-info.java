/** The command line: options, progress and exit statuses. Only this package prints. */
@NullMarked
package org.crosslink.internal.cli;

import org.jspecify.annotations.NullMarked;
