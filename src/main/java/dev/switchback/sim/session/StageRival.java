package dev.switchback.sim.session;

import dev.switchback.sim.driver.DrivingStyle;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.LandscapeKind;

/**
 * The rival whom a Grand Tour has in one landscape. Replays drive these again, so a change needs
 * new rules.
 *
 * @param livery the number that gives its team's name and colours
 * @param speed its usual speed on a straight, in metres a second
 */
public record StageRival(int livery, CarType car, DrivingStyle manner, double speed) {
  public static StageRival of(LandscapeKind landscape) {
    return switch (landscape) {
      case COAST -> new StageRival(5, CarType.VIXEN, DrivingStyle.STEADY, 51);
      case FARMLAND -> new StageRival(3, CarType.DINGO, DrivingStyle.WEAVER, 43);
      case FOREST -> new StageRival(1, CarType.GECKO, DrivingStyle.CORNERER, 42);
      case DESERT -> new StageRival(11, CarType.BRUTE, DrivingStyle.SPRINTER, 41);
      case TROPICS -> new StageRival(10, CarType.COMET, DrivingStyle.TEASER, 48);
      case LIMESTONE -> new StageRival(7, CarType.VIXEN, DrivingStyle.BLOCKER, 43);
      case FJORD -> new StageRival(8, CarType.ZENITH, DrivingStyle.SPRINTER, 40);
      case CITY -> new StageRival(2, CarType.COMET, DrivingStyle.WEAVER, 45);
      case ALPINE -> new StageRival(12, CarType.DINGO, DrivingStyle.TEASER, 44);
      case HIGHLAND -> new StageRival(0, CarType.BRUTE, DrivingStyle.BLOCKER, 46);
    };
  }
}
