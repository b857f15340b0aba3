/** Recipes, and roads read from and written to other programs' files. */
@NullMarked
package dev.switchback.road.io;

import org.jspecify.annotations.NullMarked;
