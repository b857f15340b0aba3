/** The endless road: a chain of whole sine periods. Not exported. */
@NullMarked
package dev.switchback.road.endless;

import org.jspecify.annotations.NullMarked;
