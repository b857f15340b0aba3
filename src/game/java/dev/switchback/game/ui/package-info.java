/** Type, panels, maps and widgets, drawn as quads of an overlay frame. */
@NullMarked
package dev.switchback.game.ui;

import org.jspecify.annotations.NullMarked;
