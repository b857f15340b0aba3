package dev.switchback.road.endless;

import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.built.Forking;
import dev.switchback.support.Country;
import dev.switchback.support.Rewindable;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A road with no end in either direction. Regions are made when they are first asked for and
 * dropped when others take their place, so any distance costs the same time and memory.
 */
@Rewindable
public final class EndlessRoad implements Forking {
  private static final int KEPT_REGIONS = 8;

  private final EndlessSettings settings;

  /** The one thing about it that a drive can change. */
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
            along(distance),
            side,
            branch(distance),
            settings.width() / Carriageway.USUAL_LANES,
            usual)
        : usual;
  }

  @Override
  public double wall(double distance, Side side) {
    return isInJunction(distance)
        ? Junction.wall(along(distance), side, branch(distance), edge(distance, side))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public int lanes(double distance) {
    int usual = region(distance).lanes(distance);
    return isInJunction(distance) ? Junction.lanes(along(distance), usual) : usual;
  }

  @Override
  public int oncomingLanes(double distance) {
    return settings.twoWay() ? TwoWay.oncomingLanes(settings, distance, lanes(distance)) : 0;
  }

  @Override
  public Structure structure(double distance) {
    return region(distance).structure(distance);
  }

  @Override
  public double nextFork(double distance) {
    return settings.forks()
        ? Math.max(0, Math.ceil((distance - Junction.NOSE) / Country.TURN)) * Country.TURN
            + Junction.NOSE
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public Side branch(double fork) {
    return settings.forks() && route.turnsRight(turn(fork)) ? Side.RIGHT : Side.LEFT;
  }

  @Override
  public Forking steerable() {
    return settings.forks() ? new EndlessRoad(settings.along(route.steerable())) : this;
  }

  @Override
  public void take(double fork, Side side) {
    route.take(turn(fork), side == Side.RIGHT);
  }

  @Override
  public boolean isHarder(double fork, Side side) {
    return settings.isHarder(turn(fork) + 1, side == Side.RIGHT);
  }

  @Override
  public boolean isGrand() {
    return settings.grand();
  }

  @Override
  public Country landscape(long turn, Side branch) {
    return settings.country(turn, turn > 0 && branch == Side.RIGHT);
  }

  private boolean isInJunction(double distance) {
    return settings.forks() && distance > 0 && along(distance) >= Junction.START;
  }

  private static long turn(double distance) {
    return (long) Math.floor(distance / Country.TURN);
  }

  private static double along(double distance) {
    return distance - (double) turn(distance) * Country.TURN;
  }

  Region region(double distance) {
    long index = (long) Math.floor(distance / PlainRegion.LENGTH);
    long turn = ShapedRegion.turnOf(index);
    boolean shaped = settings.shapes(turn);
    double start = shaped ? (double) turn * Country.TURN : (double) index * PlainRegion.LENGTH;
    int slot = Math.floorMod(index, KEPT_REGIONS);
    Region region = kept.get(slot);
    if (region == null || region.start != start || region.choices != settings.choices(turn)) {
      region = shaped ? ShapedRegion.draw(settings, turn) : PlainRegion.draw(settings, index);
      kept.set(slot, region);
    }
    return region;
  }
}
