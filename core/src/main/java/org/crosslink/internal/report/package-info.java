/** The offline page, report.html. Its script and style are this package's resources. */
@NullMarked
package org.crosslink.internal.report;

import org.jspecify.annotations.NullMarked;
