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
  /** The length of a band of colour. Bands end where facets do. */
  private static final int BAND_SEGMENTS = 4;

  /** Half the length of a field. Fields also end where facets do. */
  private static final int HALF_FIELD_SEGMENTS = 32;

  /** The strips up to this one share a field. Each strip beyond it has a field of its own. */
  private static final int FIRST_FIELD_LAST_STRIP = 7;

  private static final double SURF_WHITE_SHARE = 0.85;
  private static final double SHALLOWS_COLOUR_SHARE = 0.4;

  private static final int SHALLOWS_COLOUR = 0xff7df5e6;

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

  /** The look of the landform that prevails at a distance. */
  public LandLook lookAt(double distance, Side side) {
    long station = places.stationAt(distance);
    return themeOf(station).look(places.landform(station, side));
  }

  private ThemeData themeOf(long station) {
    return themes.prevailing(places.middleOf(station));
  }

  /** Colours a profile for the ground that ends at it, since a facet uses its far end's colours. */
  public void paint(double distance, Side side, CrossSection profile) {
    Landform from = profile.from;
    Landform to = profile.to;
    LandLook fromLook = themeOf(profile.fromStation).look(from);
    LandLook toLook = themeOf(profile.toStation).look(to);
    double blend = profile.blend;
    long before = Math.round(distance / road.segmentLength()) - 1;

    boolean odd = (Math.floorDiv(before, BAND_SEGMENTS) & 1) != 0;

    for (int strip = 0; strip < POINTS; strip++) {
      // Neighbouring fields end at different places, like bricks.
      int column =
          isTerraced(blend < 0.5 ? from : to) ? strip : Math.max(strip, FIRST_FIELD_LAST_STRIP);
      long field =
          Hash.of(
              seed + side.sign(),
              column,
              Math.floorDiv(before + (column & 1L) * HALF_FIELD_SEGMENTS, 2 * HALF_FIELD_SEGMENTS));
      if ((profile.sea >> strip & 1) != 0) {
        int first =
            Template.isWet(from, strip) ? water(from, fromLook, strip) : water(to, toLook, strip);
        int second = Template.isWet(to, strip) ? water(to, toLook, strip) : first;
        profile.cover[strip] = Colours.mix(first, second, blend);
        profile.rock[strip] = profile.cover[strip];
      } else {
        profile.cover[strip] =
            Colours.mix(
                dryColour(from, fromLook, strip, field, odd),
                dryColour(to, toLook, strip, field, odd),
                blend);
        profile.rock[strip] =
            Colours.mix(rock(fromLook, toLook, strip), rock(toLook, fromLook, strip), blend);
      }
    }
    profile.farColour = Colours.mix(farColour(from, fromLook), farColour(to, toLook), blend);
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
        ? Colours.mix(deep, Colours.WHITE, SURF_WHITE_SHARE)
        : surf && strip == floor + 1
            ? Colours.mix(deep, SHALLOWS_COLOUR, SHALLOWS_COLOUR_SHARE)
            : deep;
  }

  /** On terraced land, each step is a field of its own. */
  private static boolean isTerraced(Landform form) {
    return form.shape() == LandShape.STEPS || form.shape() == LandShape.PADDIES;
  }

  private static int dryColour(Landform form, LandLook look, int strip, long field, boolean odd) {
    boolean farmed =
        !look.fields().isEmpty()
            && strip
                >= (Template.of(form.shape()).foot == Template.Foot.OPEN || isTerraced(form)
                    ? FOOT
                    : FIRST_FIELD_LAST_STRIP);
    Pair bands =
        farmed ? look.fields().get(Hash.below(field, 0, look.fields().size())) : look.cover();
    return odd ? bands.second() : bands.first();
  }

  /** Flat ground has no rock colour (0), so it borrows that of the landform that it blends with. */
  private static int rock(LandLook look, LandLook neighbour, int strip) {
    List<Integer> strata = look.rock().get(0) == 0 ? neighbour.rock() : look.rock();
    return strata.get(Math.max(0, strip - FOOT) % strata.size());
  }

  private static int farColour(Landform form, LandLook look) {
    return Template.isWet(form, POINTS - 1) ? water(form, look, POINTS - 1) : look.cover().second();
  }
}
