/** The window, the GL context and off-screen pictures. */
@NullMarked
package dev.switchback.game.platform;

import org.jspecify.annotations.NullMarked;
