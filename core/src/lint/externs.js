/**
 * @fileoverview Tells Closure Compiler of the libraries that report.html loads before its own script.
 * @externs
 */

/** @type {?} */
var d3;

/** @type {?} */
var uPlot;
