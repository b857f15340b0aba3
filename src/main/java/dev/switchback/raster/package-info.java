/**
 * Turns SVG and PNG files, and the letters of fonts, into pixels. Natives load only when a picture
 * is painted or a TrueType font is opened. Not exported.
 */
@NullMarked
package dev.switchback.raster;

import org.jspecify.annotations.NullMarked;
