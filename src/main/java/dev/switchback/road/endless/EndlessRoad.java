package dev.switchback.road.endless;

import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.BranchChoices;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Junction;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.Rewindable;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A road with no end in either direction. Regions are made when they are first asked for and kept
 * in a small cache, so any distance costs the same time and memory.
 */
@Rewindable
public final class EndlessRoad implements Forking {
  private static final int KEPT_REGIONS = 8;

  private final EndlessSettings settings;

  /** The only state of the road that a drive can change. */
  private final BranchChoices route;

  private final AtomicReferenceArray<@Nullable Region> kept =
      new AtomicReferenceArray<>(KEPT_REGIONS);

  public EndlessRoad(EndlessSettings settings) {
    this.settings = settings;
    route = settings.route();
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
    return isInJunction(distance)
        ? edge(distance, Side.LEFT) + edge(distance, Side.RIGHT)
        : settings.width() * region(distance).widthShare(distance);
  }

  @Override
  public double edge(double distance, Side side) {
    double usual = settings.width() * region(distance).widthShare(distance) / 2;
    return isInJunction(distance)
        ? Junction.edge(
            intoLeg(distance),
            side,
            branch(distance),
            settings.width() / LaneLayout.USUAL_LANES,
            usual)
        : usual;
  }

  @Override
  public double wall(double distance, Side side) {
    return isInJunction(distance)
        ? Junction.wall(intoLeg(distance), side, branch(distance), edge(distance, side))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public int lanes(double distance) {
    int usual = region(distance).lanes(distance);
    return isInJunction(distance) ? Junction.lanes(intoLeg(distance), usual) : usual;
  }

  @Override
  public int oncomingLanes(double distance) {
    return settings.twoWay()
        ? TwoWay.oncomingLanes(settings, legAt(distance), intoLeg(distance), lanes(distance))
        : 0;
  }

  @Override
  public Structure structure(double distance) {
    return region(distance).structure(distance);
  }

  @Override
  public double nextFork(double distance) {
    return settings.forks() ? Junction.nextFork(distance) : Double.POSITIVE_INFINITY;
  }

  @Override
  public Side branch(double fork) {
    return settings.forks() && route.turnsRight(legAt(fork)) ? Side.RIGHT : Side.LEFT;
  }

  @Override
  public Forking steerable() {
    return settings.forks() ? new EndlessRoad(settings.withRoute(route.steerable())) : this;
  }

  @Override
  public void take(double fork, Side side) {
    route.take(legAt(fork), side == Side.RIGHT);
  }

  @Override
  public boolean isHarder(double fork, Side side) {
    return settings.isHarder(legAt(fork) + 1, side == Side.RIGHT);
  }

  @Override
  public boolean isGrand() {
    return settings.grand();
  }

  @Override
  public LandscapeKind landscape(long leg, Side branch) {
    return settings.country(leg, leg > 0 && branch == Side.RIGHT);
  }

  private boolean isInJunction(double distance) {
    return settings.forks() && distance > 0 && intoLeg(distance) >= Junction.START;
  }

  private static long legAt(double distance) {
    return (long) Math.floor(distance / LandscapeKind.LEG_METRES);
  }

  private static double intoLeg(double distance) {
    return distance - (double) legAt(distance) * LandscapeKind.LEG_METRES;
  }

  Region region(double distance) {
    long index = (long) Math.floor(distance / PlainRegion.LENGTH);
    long leg = ShapedRegion.legOf(index);
    boolean shaped = settings.shapes(leg);
    double start =
        shaped ? (double) leg * LandscapeKind.LEG_METRES : (double) index * PlainRegion.LENGTH;
    int slot = Math.floorMod(index, KEPT_REGIONS);
    Region region = kept.get(slot);
    if (region == null || region.start != start || region.choices != settings.choices(leg)) {
      region = shaped ? ShapedRegion.draw(settings, leg) : PlainRegion.draw(settings, index);
      kept.set(slot, region);
    }
    return region;
  }
}
