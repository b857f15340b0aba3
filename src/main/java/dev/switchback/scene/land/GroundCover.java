package dev.switchback.scene.land;

import static dev.switchback.course.land.Profile.FOOT;
import static dev.switchback.course.land.Profile.POINTS;

import dev.switchback.course.biome.Biome.Place;
import dev.switchback.course.biome.Landform;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.land.PlaceChain;
import dev.switchback.course.land.Profile;
import dev.switchback.course.land.Template;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.built.LandShape;
import dev.switchback.scene.theme.LandLook;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import java.util.List;

/** Colours the strips of a profile: grass, fields, rock, surf and sea. */
public final class GroundCover {
  /** In segments: the length of a band of colour, and of a field. Both end where facets do. */
  private static final int BAND = 4, FIELD = 32;

  /** The strips up to this one make one field, and from there each has its own. */
  private static final int FIRST_FIELD_ENDS = 7;

  /** How much white there is in the surf, and of this colour in the shallows. */
  private static final double FOAM = 0.85, SHALLOWNESS = 0.4;

  private static final int SHALLOWS = 0xff7df5e6;

  private final Road road;
  private final PlaceChain places;
  private final Succession<ThemeData> themes;
  private final long seed;

  public GroundCover(Road road, PlaceChain places, Succession<ThemeData> themes, long seed) {
    this.road = road;
    this.places = places;
    this.themes = themes;
    this.seed = Hash.of(seed, Hash.LAND, 0);
  }

  /** The colour of the verge's first or second band, given what it would be on flat ground. */
  public int verge(Profile profile, boolean second, int flat) {
    int from = verge(profile.fromStation, second, flat);
    return profile.blend > 0
        ? Colours.mix(from, verge(profile.toStation, second, flat), profile.blend)
        : from;
  }

  private int verge(long station, boolean second, int flat) {
    Place place = places.place(PlaceChain.cellOf(station));
    if (place == null) {
      return flat;
    }
    Pair bands = themeOf(station).verges().get(place.number());
    return second ? bands.second() : bands.first();
  }

  /** The look of the landform that has the most say at a distance. */
  public LandLook lookAt(double distance, Side side) {
    long station = places.stationAt(distance);
    return themeOf(station).look(places.landform(station, side));
  }

  private ThemeData themeOf(long station) {
    return themes.prevailing(places.middleOf(station));
  }

  /** A facet takes the colour of its far end, so these are the colours of what ends here. */
  public void paint(double distance, Side side, CrossSection profile) {
    Landform from = profile.from;
    Landform to = profile.to;
    LandLook fromLook = themeOf(profile.fromStation).look(from);
    LandLook toLook = themeOf(profile.toStation).look(to);
    double blend = profile.blend;
    long before = Math.round(distance / road.segmentLength()) - 1;

    boolean odd = (Math.floorDiv(before, BAND) & 1) != 0;

    for (int strip = 0; strip < POINTS; strip++) {
      // Neighbouring fields end at different places, like bricks.
      int column = isTerraced(blend < 0.5 ? from : to) ? strip : Math.max(strip, FIRST_FIELD_ENDS);
      long field =
          Hash.of(
              seed + side.sign(), column, Math.floorDiv(before + (column & 1L) * FIELD, 2 * FIELD));
      if ((profile.sea >> strip & 1) != 0) {
        int first =
            Template.isWet(from, strip) ? water(from, fromLook, strip) : water(to, toLook, strip);
        int second = Template.isWet(to, strip) ? water(to, toLook, strip) : first;
        profile.cover[strip] = Colours.mix(first, second, blend);
        profile.rock[strip] = profile.cover[strip];
      } else {
        profile.cover[strip] =
            Colours.mix(
                dry(from, fromLook, strip, field, odd), dry(to, toLook, strip, field, odd), blend);
        profile.rock[strip] =
            Colours.mix(rock(fromLook, toLook, strip), rock(toLook, fromLook, strip), blend);
      }
    }
    profile.farColour = Colours.mix(far(from, fromLook), far(to, toLook), blend);
    if ((profile.flooded | profile.buried) != 0) {
      paintEarthworks(themes.prevailing(places.middle(places.cellAt(distance))).ground(), profile);
    }
  }

  private static void paintEarthworks(ThemeData.Ground ground, CrossSection profile) {
    for (int strip = 0; strip < POINTS; strip++) {
      if (((profile.flooded | profile.buried) >> strip & 1) != 0) {
        profile.cover[strip] =
            (profile.buried >> strip & 1) != 0 ? ground.bands().second() : ground.water();
        profile.rock[strip] = ground.rock();
      }
    }
  }

  private static int water(Landform form, LandLook look, int strip) {
    int deep = look.water();
    int floor = Template.of(form.shape()).floor;
    boolean surf = Profile.coarseness(floor) == 1;
    return surf && strip == floor
        ? Colours.mix(deep, Colours.WHITE, FOAM)
        : surf && strip == floor + 1 ? Colours.mix(deep, SHALLOWS, SHALLOWNESS) : deep;
  }

  /** Each step of such land is a field of its own. */
  private static boolean isTerraced(Landform form) {
    return form.shape() == LandShape.STEPS || form.shape() == LandShape.PADDIES;
  }

  private static int dry(Landform form, LandLook look, int strip, long field, boolean odd) {
    boolean farmed =
        !look.fields().isEmpty()
            && strip
                >= (Template.of(form.shape()).foot == Template.Foot.OPEN || isTerraced(form)
                    ? FOOT
                    : FIRST_FIELD_ENDS);
    Pair bands =
        farmed ? look.fields().get(Hash.below(field, 0, look.fields().size())) : look.cover();
    return odd ? bands.second() : bands.first();
  }

  /** Flat ground has no rock of its own, so a slope that fades into it keeps its colour. */
  private static int rock(LandLook look, LandLook neighbour, int strip) {
    List<Integer> strata = look.rock().get(0) == 0 ? neighbour.rock() : look.rock();
    return strata.get(Math.max(0, strip - FOOT) % strata.size());
  }

  private static int far(Landform form, LandLook look) {
    return Template.isWet(form, POINTS - 1) ? water(form, look, POINTS - 1) : look.cover().second();
  }
}
