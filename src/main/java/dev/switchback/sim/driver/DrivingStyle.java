package dev.switchback.sim.driver;

/** How a {@link RoadRival} drives. */
public enum DrivingStyle {
  /** It keeps an even pace, and its own lane. */
  STEADY(/* speed= */ 1, /* cornering= */ 1),
  /** It is fast on the straights, and timid in the bends. */
  SPRINTER(/* speed= */ 1.2, /* cornering= */ 0.6),
  /** It is slow on the straights, and hardly lifts for a bend. */
  CORNERER(/* speed= */ 0.93, /* cornering= */ 1.45),
  /** It swings from one side of the road to the other. */
  WEAVER(/* speed= */ 1, /* cornering= */ 1),
  /** It moves over in front of a car that closes on it. */
  BLOCKER(/* speed= */ 0.97, /* cornering= */ 1),
  /** It dawdles until a car comes near, and then runs for a while. */
  TEASER(/* speed= */ 0.88, /* cornering= */ 1);

  /** Its share of a rival's usual speed on a straight. */
  final double speed;

  /** Its share of a rival's usual grip in a bend. */
  final double cornering;

  DrivingStyle(double speed, double cornering) {
    this.speed = speed;
    this.cornering = cornering;
  }
}
