/**
 * The endless road: a chain of whole sine periods. Not exported.
 *
 * <p>The road is cut into <em>legs</em> of 3,600 m, one for each landscape. A {@code Region} is the
 * part that is generated at once: a whole leg in its landscape's character ({@code ShapedRegion}),
 * or half of one that suits any landscape ({@code PlainRegion}). Its plan is a row of {@code
 * Chunk}s, each of which is one sine period.
 */
@NullMarked
package dev.switchback.road.endless;

import org.jspecify.annotations.NullMarked;
