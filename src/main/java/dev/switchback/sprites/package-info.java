/**
 * The store of painted sprites, which both renderers use: each sprite is painted once, as a pyramid
 * of levels of detail, and kept packed within a budget.
 */
@NullMarked
package dev.switchback.sprites;

import org.jspecify.annotations.NullMarked;
