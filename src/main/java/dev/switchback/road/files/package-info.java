/** Which files are roads, for those who list or offer them without reading them. Not exported. */
@NullMarked
package dev.switchback.road.files;

import org.jspecify.annotations.NullMarked;
