/**
 * What the projector writes, of which the exported types are read-only views.
 *
 * <p><b>Takes</b> rows of ground, and quads in any order.
 *
 * <p><b>Gives</b> the quads from far to near, less those that the land hides. {@code PaintersOrder}
 * sorts them, and {@code Skyline} does the occlusion culling.
 */
@NullMarked
package dev.switchback.projection.frame;

import org.jspecify.annotations.NullMarked;
