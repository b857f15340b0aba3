package dev.switchback.scene.layout;

import dev.switchback.course.land.PlaceChain;
import dev.switchback.course.land.Profile;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.built.LandShape;
import dev.switchback.scene.Ground;

/** Says what the ground is at a place, from the sections that are drawn. */
final class GroundProbe {
  private final SceneLayout scene;
  private final Road road;
  private final PlaceChain places;

  /** Scratch space. Hold its lock while using it. */
  private final Section section = new Section();

  GroundProbe(SceneLayout scene, Road road, PlaceChain places) {
    this.scene = scene;
    this.road = road;
    this.places = places;
  }

  Ground ground(double distance, double offset) {
    double beyond = Math.abs(offset) - road.edge(distance, Side.of(offset));
    if (beyond <= 0) {
      return Ground.ROAD;
    }
    synchronized (section) {
      scene.describeGround(Math.round(distance / road.segmentLength()), section);
      Section.Flank flank = section.flank(Side.of(offset));
      double levelWidth =
          section.relief > 0 ? flank.profile.offset[Profile.FOOT] - flank.edge : beyond;
      if (beyond <= Math.min(levelWidth, Math.max(section.vergeWidth, flank.kerb))) {
        return Ground.VERGE;
      }
      Ground found = section.relief > 0 ? onLand(distance, offset, flank) : onFlat(beyond, flank);
      return found == Ground.LAND && scene.themes().prevailing(distance).ground().sand()
          ? Ground.SAND
          : found;
    }
  }

  private Ground onLand(double distance, double offset, Section.Flank flank) {
    if (flank.profile.isWet(Math.abs(offset))) {
      return Ground.WATER;
    }
    return places.landform(places.stationAt(distance), Side.of(offset)).shape() == LandShape.BEACH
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
}
