package dev.switchback.road.endless;

import dev.switchback.road.Road;
import dev.switchback.road.Structure;
import dev.switchback.support.Country;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A road with no end in either direction. Regions are made when they are first asked for and
 * dropped when others take their place, so any distance costs the same time and memory.
 */
public final class EndlessRoad implements Road {
  private static final int KEPT_REGIONS = 8;

  private final EndlessSettings settings;
  private final AtomicReferenceArray<@Nullable Region> kept =
      new AtomicReferenceArray<>(KEPT_REGIONS);

  public EndlessRoad(EndlessSettings settings) {
    this.settings = settings;
  }

  @Override
  public double heading(double distance) {
    return region(distance).heading(distance);
  }

  @Override
  public double curvature(double distance) {
    return region(distance).curvature(distance);
  }

  @Override
  public double height(double distance) {
    return region(distance).height(distance);
  }

  @Override
  public double width(double distance) {
    return settings.width() * region(distance).widthShare(distance);
  }

  @Override
  public int lanes(double distance) {
    return region(distance).lanes(distance);
  }

  @Override
  public Structure structure(double distance) {
    return region(distance).structure(distance);
  }

  Region region(double distance) {
    long index = (long) Math.floor(distance / PlainRegion.LENGTH);
    long turn = ShapedRegion.turnOf(index);
    boolean shaped = settings.shapes(turn);
    double start = shaped ? (double) turn * Country.TURN : (double) index * PlainRegion.LENGTH;
    int slot = Math.floorMod(index, KEPT_REGIONS);
    Region region = kept.get(slot);
    if (region == null || region.start != start) {
      region = shaped ? ShapedRegion.draw(settings, turn) : PlainRegion.draw(settings, index);
      kept.set(slot, region);
    }
    return region;
  }
}
