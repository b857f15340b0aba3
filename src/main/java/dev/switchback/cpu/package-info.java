/**
 * Draws a {@code Frame} into an array of pixels, in plain Java.
 *
 * <p>The picture is cut into bands of rows, which threads take in turn. A band is drawn from front
 * to back, and remembers which of its pixels are opaque already, so what is hidden costs almost
 * nothing. Translucent and filtered pixels wait on a stack until all that is behind them has been
 * drawn.
 *
 * <p>Read {@code BandPainter} first, then {@code BandBuffer}, and then the four painters: of the
 * sky, the ground, facets and sprites.
 */
@NullMarked
package dev.switchback.cpu;

import org.jspecify.annotations.NullMarked;
