package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.course.biome.Landform;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.land.Profile;
import dev.switchback.course.layout.CourseLayout;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.theme.Landmark;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Hash;
import dev.switchback.support.LandscapeKind;
import java.util.List;

/**
 * Finds sites for a theme's landmarks. The stretch of road that a theme covers is cut into one slot
 * for each copy of a landmark. A slot's sites are tried in turn, from one that a hash picks, and
 * the first that suits is taken.
 */
final class Landmarks {
  /** Segments from one site to the next. */
  private static final int SITE_SPACING = 20;

  /**
   * Sites from one try to the next. It is a large prime, so every site is tried, in a scattered
   * order.
   */
  private static final int SITE_STRIDE = 7919;

  private static final long NO_SITE = Long.MIN_VALUE;

  /** The least metres between two landmarks on the same side of the road. */
  private static final double MIN_SEPARATION = 150;

  /** An approach that climbs more metres than this hides whatever lies below the road. */
  private static final double STEEP_APPROACH = 8;

  /** The steepest gradient that counts as gentle ground. */
  private static final double MAX_GROUND_GRADIENT = 0.35;

  /** The share of a landmark's height that nearer land may hide from the road. */
  private static final double MAX_HIDDEN_SHARE = 0.3;

  /** Metres before a site from which the view of it must be open. */
  private static final double APPROACH = 210;

  /** The places along that approach at which the land is surveyed. */
  private static final int APPROACH_SAMPLES = 4;

  /**
   * Radians by which the approach may turn towards a landmark's side, which takes it out of view.
   */
  private static final double MAX_INWARD_TURN = 0.2;

  /** Radians by which it may turn away. */
  private static final double MAX_OUTWARD_TURN = 1;

  /** Metres by which a crest on the approach may stand above the line between its ends. */
  private static final double HIGHEST_CREST = 2.5;

  /** Metres above the road. A landmark that flew over higher ground would be out of the view. */
  private static final double MAX_GROUND_UNDER_FLYER = 12;

  /** The most that a landmark is sunk into a slope, as a share of its height. */
  private static final double MAX_SINK_SHARE = 0.12;

  private final CourseLayout course;
  private final Road road;
  private final Succession<ThemeData> themes;
  private final long seed;
  private final double step;

  /** The number of sites in one theme's stretch of road. A short lap is a single stretch. */
  private final long sitesPerStretch;

  /** Scratch space for the land at a site. Hold the lock of the left one while using either. */
  private final Profile left = new Profile(), right = new Profile();

  Landmarks(CourseLayout course, Succession<ThemeData> themes, long seed) {
    this.course = course;
    this.themes = themes;
    this.seed = Hash.of(seed, Hash.SCENERY, 1);
    road = course.built;
    step = road.segmentLength();
    sitesPerStretch =
        (long) Math.ceil(Math.min(LandscapeKind.LEG_METRES, road.length()) / step / SITE_SPACING);
  }

  /** Adds the landmark that stands in a segment, if there is one. */
  void place(long segment, Placements into) {
    List<Landmark> landmarks = themes.from((double) segment * step).decorations().landmarks();
    // Each landmark has sites of its own, so that no two stand on one spot.
    int index = Math.floorMod(segment, SITE_SPACING);
    if (index >= landmarks.size()) {
      return;
    }
    Landmark landmark = landmarks.get(index);
    long hash = slotHashOf(landmark, index, segment);
    synchronized (left) {
      double offset = offsetAt(landmark, segment, hash);
      if (!Double.isNaN(offset)
          && chosenSite(landmark, index, segment) == segment
          && !isCrowded(landmarks, index, segment, offset)) {
        add(landmark, segment, offset, hash, into);
      }
    }
  }

  private long slotOf(Landmark landmark, long segment) {
    return Math.floorDiv(Math.floorDiv(segment, SITE_SPACING) * landmark.count(), sitesPerStretch);
  }

  /** The random bits of the slot in which a segment lies. */
  private long slotHashOf(Landmark landmark, int index, long segment) {
    return Hash.of(seed, index, slotOf(landmark, segment));
  }

  /** The segment chosen for a landmark, within the slot that contains a given segment. */
  private long chosenSite(Landmark landmark, int index, long segment) {
    long hash = slotHashOf(landmark, index, segment);
    long first = firstSite(slotOf(landmark, segment), landmark);
    long sites = firstSite(slotOf(landmark, segment) + 1, landmark) - first;
    long start = Hash.below(hash, 1, (int) sites);
    for (long tried = 0; tried < sites; tried++) {
      long site = (first + (start + tried * SITE_STRIDE) % sites) * SITE_SPACING + index;
      if (!Double.isNaN(offsetAt(landmark, site, hash))) {
        return site;
      }
    }
    return NO_SITE;
  }

  /** Whether a landmark would stand close to one that comes before it in the theme's list. */
  private boolean isCrowded(List<Landmark> landmarks, int index, long segment, double offset) {
    for (int i = 0; i < index && !landmarks.get(index).flies(); i++) {
      Landmark other = landmarks.get(i);
      long site = other.flies() ? NO_SITE : chosenSite(other, i, segment);
      if (site != NO_SITE
          && (double) Math.abs(site - segment) * step < MIN_SEPARATION
          && offset * offsetAt(other, site, slotHashOf(other, i, segment)) > 0) {
        return true;
      }
    }
    return false;
  }

  private long firstSite(long slot, Landmark landmark) {
    return -Math.floorDiv(-slot * sitesPerStretch, landmark.count());
  }

  private void add(Landmark landmark, long segment, double offset, long hash, Placements into) {
    double height = heightOf(landmark, hash);
    double lift = landmark.lift().at(Hash.unit(hash, 3));
    Placement placed = into.add(landmark.sprite(), (double) segment * step, offset, height);
    double slope = survey(segment, Side.of(offset)).steepest(Math.abs(offset), Math.abs(offset));
    placed
        .lift(lift > 0 ? lift : -Math.min(MAX_SINK_SHARE * height, slope * placed.width() / 2))
        .mirrored(landmark.mirror().applies(Side.of(offset), hash));
  }

  private static double heightOf(Landmark landmark, long hash) {
    return landmark.size().at(Hash.unit(hash, 2));
  }

  private Profile survey(long segment, Side side) {
    course.shape(course.onFirstLap(segment), left, right);
    return side == Side.LEFT ? left : right;
  }

  /** The offset that a landmark would have in a segment; NaN if that does not suit it. */
  private double offsetAt(Landmark landmark, long segment, long slotHash) {
    double distance = (double) segment * step;
    if (Hash.unit(slotHash, 0) >= landmark.chance()
        || distance >= road.length()
        || themes.blend(distance) > 0
        || course.isBareAt(distance)
        || Forks.isNear(road, distance)
        || road.structure(distance).covered()) {
      return Double.NaN;
    }
    long hash = Hash.of(slotHash, segment);
    Side side =
        switch (landmark.sides()) {
          case LEFT -> Side.LEFT;
          case RIGHT -> Side.RIGHT;
          case BOTH, EITHER -> Side.of(Hash.unit(hash, 0) - 0.5);
        };
    Profile profile = survey(segment, side);
    Landform form = profile.blend < 0.5 ? profile.from : profile.to;
    if (!landmark.land().isEmpty() && !landmark.land().contains(form.name())) {
      return Double.NaN;
    }
    double height = heightOf(landmark, slotHash);
    double halfWidth = height * landmark.sprite().aspect() / 2;
    double base =
        landmark.site() == Landmark.Site.WATER ? profile.shore() : course.limit(distance, side);
    double middle = base + landmark.offset().at(Hash.unit(hash, 1)) + halfWidth;
    boolean suits =
        landmark.flies()
            ? profile.heightAt(middle) < MAX_GROUND_UNDER_FLYER
            : (!Double.isNaN(middle)
                && isSuitableGround(profile, landmark.site(), middle, halfWidth)
                && (profile.relief > 0 || road.isClear(distance, side.sign() * middle))
                && isInSight(segment, side, middle, profile.heightAt(middle), height));
    return suits ? side.sign() * middle : Double.NaN;
  }

  private static boolean isSuitableGround(
      Profile profile, Landmark.Site site, double middle, double halfWidth) {
    boolean wet = site == Landmark.Site.WATER;
    return profile.isWet(middle - halfWidth) == wet
        && profile.isWet(middle) == wet
        && profile.isWet(middle + halfWidth) == wet
        && (site != Landmark.Site.GROUND
            || profile.steepest(middle - halfWidth, middle + halfWidth) <= MAX_GROUND_GRADIENT);
  }

  /** Whether most of a landmark shows above the nearer land, all along the approach to it. */
  private boolean isInSight(long segment, Side side, double offset, double ground, double height) {
    double site = (double) segment * step;
    double eye = site - APPROACH;
    double inward = side.sign() * wrapAngle(road.heading(site) - road.heading(eye));
    double crest = road.height(site - APPROACH / 2) - (road.height(site) + road.height(eye)) / 2;
    double climb = road.height(site) - road.height(eye);
    boolean belowTheRoad = climb > STEEP_APPROACH && ground + height / 2 < 0;
    if (belowTheRoad
        || inward > MAX_INWARD_TURN
        || inward < -MAX_OUTWARD_TURN
        || crest > HIGHEST_CREST) {
      return false;
    }
    double sightLine = (ground + MAX_HIDDEN_SHARE * height) / offset;
    for (int sample = 0; sample < APPROACH_SAMPLES; sample++) {
      double share = (double) sample / APPROACH_SAMPLES;
      Profile profile = survey(segment - Math.round(share * APPROACH / step), side);
      if ((profile.blend < 0.5 ? profile.from : profile.to).built()
          || Forks.isNear(road, site - share * APPROACH)
          || road.structure(site - share * APPROACH).covered()
          || !isBelow(profile, (1 - share) * offset, sightLine)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBelow(Profile profile, double offset, double sightLine) {
    for (int point = Profile.FOOT + 1;
        point < Profile.POINTS && profile.offset[point] < offset;
        point++) {
      if (profile.height[point] > Math.max(0, sightLine * profile.offset[point])) {
        return false;
      }
    }
    return true;
  }
}
