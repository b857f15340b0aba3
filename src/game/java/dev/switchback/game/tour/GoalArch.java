package dev.switchback.game.tour;

import dev.switchback.game.screen.Art;
import dev.switchback.road.Road;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.session.GrandTour;

/** The arch over a Grand Tour's goal, and the people who wait there. None of it is solid. */
final class GoalArch {
  private static final Sprite ARCH = Art.svg("tour/goal", 900);
  private static final Sprite PEOPLE = Art.svg("tour/people-summer", 300);

  /** Metres from the road's edge to the outside of the arch. */
  private static final double OVERHANG = 3.5;

  /** Metres from the road's edge to the middle of a group of people. */
  private static final double PEOPLE_OUT = 6.5;

  private static final double PEOPLE_HEIGHT_METRES = 2.6;

  /** Metres from one group to the next. */
  private static final double GROUP_SPACING = 9;

  private static final int GROUPS_PER_SIDE = 5;

  private GoalArch() {}

  static void addTo(Placements placements, Road road) {
    double half = road.width(GrandTour.GOAL) / 2;
    placements.add(ARCH, GrandTour.GOAL, 0, 2 * (half + OVERHANG) / ARCH.aspect()).glowing(true);
    for (int group = 0; group < 2 * GROUPS_PER_SIDE; group++) {
      double distance = GrandTour.GOAL + (1 + group) * GROUP_SPACING / 2;
      double offset = (group % 2 * 2 - 1) * (half + PEOPLE_OUT);
      placements.add(PEOPLE, distance, offset, PEOPLE_HEIGHT_METRES).mirrored(group % 4 < 2);
    }
  }
}
