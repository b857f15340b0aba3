package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.course.Barriers;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.shape.LandShape;
import dev.switchback.scene.Ground;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.land.PlaceChain;
import dev.switchback.support.Check;

/** Says what the ground is at a place, and how high, from the sections that are drawn. */
final class GroundProbe {
  private final Landscape landscape;
  private final Road road;
  private final PlaceChain places;

  /** Hold its lock. */
  private final Section section = new Section();

  GroundProbe(Landscape landscape, Road road, PlaceChain places) {
    this.landscape = landscape;
    this.road = road;
    this.places = places;
  }

  Ground ground(double distance, double offset) {
    double beyond = beyondEdge(distance, offset);
    if (beyond <= 0) {
      return Ground.ROAD;
    }
    synchronized (section) {
      landscape.survey(Math.round(distance / road.segmentLength()), section);
      Section.Flank flank = section.flank(Side.of(offset));
      double level =
          section.relief > 0 ? flank.profile.offset[CrossSection.FOOT] - flank.edge : beyond;
      if (beyond <= Math.min(level, Math.max(section.vergeWidth, flank.kerb))) {
        return Ground.VERGE;
      }
      Ground found = section.relief > 0 ? onLand(distance, offset, flank) : onFlat(beyond, flank);
      return found == Ground.LAND && landscape.themes().prevailing(distance).ground().sand()
          ? Ground.SAND
          : found;
    }
  }

  private Ground onLand(double distance, double offset, Section.Flank flank) {
    if (flank.profile.isWet(Math.abs(offset))) {
      return Ground.WATER;
    }
    return places.landformAt(distance, Side.of(offset)).shape() == LandShape.BEACH
        ? Ground.SAND
        : Ground.LAND;
  }

  private Ground onFlat(double beyond, Section.Flank flank) {
    if (section.structure != Structure.BRIDGE && flank.surf == 0) {
      return Ground.LAND;
    }
    return beyond > flank.shore
        ? Ground.WATER
        : beyond > flank.shore - flank.rimWidth ? Ground.SAND : Ground.LAND;
  }

  double height(double distance, double offset) {
    if (beyondEdge(distance, offset) <= Barriers.SHOULDER || !landscape.isShaped()) {
      return road.height(distance);
    }
    double place = distance / road.segmentLength();
    double segment = Math.floor(place);
    return road.height(distance)
        + lerp(above((long) segment, offset), above((long) segment + 1, offset), place - segment);
  }

  private double above(long segment, double offset) {
    synchronized (section) {
      landscape.survey(segment, section);
      Section.Flank flank = section.flank(Side.of(offset));
      boolean onDeck = Double.isFinite(flank.barrier) && Math.abs(offset) <= flank.barrier;
      return onDeck ? 0 : flank.profile.heightAt(Math.abs(offset));
    }
  }

  private double beyondEdge(double distance, double offset) {
    Check.range("the distance of the ground", distance, -1e13, 1e13);
    Check.finite("the offset of the ground", offset);
    return Math.abs(offset) - road.edge(distance, Side.of(offset));
  }
}
