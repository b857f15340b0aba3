package dev.switchback.scene.land;

import static dev.switchback.scene.land.CrossSection.FOOT;
import static dev.switchback.scene.land.CrossSection.POINTS;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.theme.Landform;
import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import java.util.List;

/** Colours the strips of a profile: grass, fields, rock, surf and sea. */
final class GroundCover {
  /** In segments: the length of a band of colour, and of a field. Both end where facets do. */
  private static final int BAND = 4, FIELD = 32;

  /** The strips up to this one make one field, and from there each has its own. */
  private static final int FIRST_FIELD_ENDS = 7;

  /** How much white there is in the surf, and of this colour in the shallows. */
  private static final double FOAM = 0.85, SHALLOWNESS = 0.4;

  private static final int SHALLOWS = 0xff7df5e6;

  /** Between a wet place and a dry one, the water starts where the ground is nearly down to it. */
  private static final double FLOODED = 0.88;

  private final Road road;

  private final long seed;

  GroundCover(Road road, long seed) {
    this.road = road;

    this.seed = seed;
  }

  /** A facet takes the colour of its far end, so these are the colours of what ends here. */
  void paint(
      double distance,
      Side side,
      Landform from,
      Pair fromCover,
      Landform to,
      Pair toCover,
      double blend,
      CrossSection profile) {
    long before = Math.round(distance / road.segmentLength()) - 1;

    boolean odd = (Math.floorDiv(before, BAND) & 1) != 0;

    profile.wet = 0;
    for (int strip = 0; strip < POINTS; strip++) {
      // Neighbouring fields end at different places, like bricks.
      int column = Math.max(strip, FIRST_FIELD_ENDS);
      long field =
          Hash.of(
              seed + side.sign(), column, Math.floorDiv(before + (column & 1L) * FIELD, 2 * FIELD));
      boolean fromWet = isWet(from, strip);
      boolean toWet = isWet(to, strip);
      if (lerp(fromWet ? 1 : 0, toWet ? 1 : 0, blend) > FLOODED) {
        profile.wet |= 1 << strip;
        profile.cover[strip] =
            Colours.mix(water(fromWet ? from : to, strip), water(toWet ? to : from, strip), blend);
        profile.rock[strip] = profile.cover[strip];
      } else {
        profile.cover[strip] =
            Colours.mix(
                dry(from, fromCover, strip, field, odd),
                dry(to, toCover, strip, field, odd),
                blend);
        profile.rock[strip] = Colours.mix(rock(from, to, strip), rock(to, from, strip), blend);
      }
    }
    profile.farColour = Colours.mix(far(from, fromCover), far(to, toCover), blend);
  }

  private static boolean isWet(Landform form, int strip) {
    return form.water() != null && Template.of(form.shape()).isFloor(strip);
  }

  private static int water(Landform form, int strip) {
    Integer colour = form.water();
    int deep = colour == null ? 0 : colour;
    int floor = Template.of(form.shape()).floor;
    boolean surf = CrossSection.coarseness(floor) == 1;
    return surf && strip == floor
        ? Colours.mix(deep, Colours.WHITE, FOAM)
        : surf && strip == floor + 1 ? Colours.mix(deep, SHALLOWS, SHALLOWNESS) : deep;
  }

  private static int dry(Landform form, Pair cover, int strip, long field, boolean odd) {
    boolean farmed =
        !form.fields().isEmpty()
            && strip
                >= (Template.of(form.shape()).foot == Template.Foot.OPEN ? FOOT : FIRST_FIELD_ENDS);
    Pair bands = farmed ? form.fields().get(Hash.below(field, 0, form.fields().size())) : cover;
    return odd ? bands.second() : bands.first();
  }

  /** Flat ground has no rock of its own, so a slope that fades into it keeps its colour. */
  private static int rock(Landform form, Landform neighbour, int strip) {
    List<Integer> strata = form.rock().get(0) == 0 ? neighbour.rock() : form.rock();
    return strata.get(Math.max(0, strip - FOOT) % strata.size());
  }

  private static int far(Landform form, Pair cover) {
    return isWet(form, POINTS - 1) ? water(form, POINTS - 1) : cover.second();
  }
}
