/**
 * Turns SVG and PNG files into pixels. Natives load only when a picture is painted. Not exported.
 */
@NullMarked
package dev.switchback.raster;

import org.jspecify.annotations.NullMarked;
