/** Themes as data, and their reader. Not exported. */
@NullMarked
package dev.switchback.scene.theme;

import org.jspecify.annotations.NullMarked;
