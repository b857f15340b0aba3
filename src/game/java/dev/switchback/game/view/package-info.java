/** How a session looks: cars as sprites, their paints, the cameras and mirror, and particles. */
@NullMarked
package dev.switchback.game.view;

import org.jspecify.annotations.NullMarked;
