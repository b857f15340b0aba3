package dev.switchback.support;

import static dev.switchback.support.LandscapeKind.ALPINE;
import static dev.switchback.support.LandscapeKind.CITY;
import static dev.switchback.support.LandscapeKind.COAST;
import static dev.switchback.support.LandscapeKind.DESERT;
import static dev.switchback.support.LandscapeKind.FARMLAND;
import static dev.switchback.support.LandscapeKind.FJORD;
import static dev.switchback.support.LandscapeKind.FOREST;
import static dev.switchback.support.LandscapeKind.HIGHLAND;
import static dev.switchback.support.LandscapeKind.LIMESTONE;
import static dev.switchback.support.LandscapeKind.TROPICS;

import java.util.List;

/**
 * The order of landscapes on the grand road, which is the same for every seed. An index counts
 * landscapes along the road, from 0. The first four are the stages, whose branches reach all ten.
 * After them the road goes round a ring, on which a landscape depends only on its index and the
 * last fork, so that it can be found without following the road there.
 */
public final class GrandMap {
  /** The ten, in the order in which a scene takes their themes. */
  public static final List<LandscapeKind> LANDSCAPES =
      List.of(COAST, DESERT, FOREST, ALPINE, FARMLAND, CITY, HIGHLAND, LIMESTONE, TROPICS, FJORD);

  /** Each stage's landscapes, by the number of right branches taken. The first is the easiest. */
  public static final List<List<LandscapeKind>> STAGES =
      List.of(
          List.of(COAST),
          List.of(FARMLAND, FOREST),
          List.of(DESERT, TROPICS, LIMESTONE),
          List.of(FJORD, CITY, ALPINE, HIGHLAND));

  /**
   * A left branch leads to the next of these, and a right branch half way round. The two mountain
   * passes lie opposite each other, so that a pass is always followed by a landscape that can come
   * down from it.
   */
  private static final List<LandscapeKind> RING =
      List.of(TROPICS, FOREST, FARMLAND, CITY, ALPINE, LIMESTONE, COAST, DESERT, FJORD, HIGHLAND);

  /** Of each two that lie opposite in the ring, the one with more and tighter bends. */
  private static final List<LandscapeKind> HARDER =
      List.of(LIMESTONE, FOREST, FARMLAND, CITY, HIGHLAND);

  private GrandMap() {}

  /** Whether an index is that of one of the stages. */
  public static boolean isStage(long index) {
    return index >= 0 && index < STAGES.size();
  }

  /** The landscape at an index outside the stages, given the branch that led there. */
  public static LandscapeKind onRing(long index, boolean byRight) {
    return RING.get(
        Math.floorMod(index - STAGES.size() + (byRight ? RING.size() / 2 : 0), RING.size()));
  }

  /** Whether a branch is the harder of the two that lead to an index. */
  public static boolean isHarder(long index, boolean byRight) {
    return isStage(index) ? byRight : HARDER.contains(onRing(index, byRight));
  }
}
