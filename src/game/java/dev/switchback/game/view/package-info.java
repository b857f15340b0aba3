/** How a session looks: cars as sprites, the chase camera, smoke and dust. */
@NullMarked
package dev.switchback.game.view;

import org.jspecify.annotations.NullMarked;
