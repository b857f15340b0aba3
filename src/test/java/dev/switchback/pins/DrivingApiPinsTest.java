package dev.switchback.pins;

import dev.switchback.drive.Car;
import dev.switchback.drive.CarSpec;
import dev.switchback.drive.Drive;
import dev.switchback.drive.Event;
import dev.switchback.drive.Skill;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.road.Road;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A host's drive gives the same bits for the same seed and controls, in every release. */
class DrivingApiPinsTest {
  private static final List<Event> EVENTS =
      List.of(
          Event.HIT_WALL,
          Event.HIT_CAR,
          Event.HIT_SCENERY,
          Event.KNOCK,
          Event.CRASH,
          Event.LAND,
          Event.CLOSE_PASS,
          Event.LAP,
          Event.FINISH);

  private static final CarSpec LORRY =
      CarSpec.CAR.withSize(7, 2.5).withMass(9000).withTopSpeed(40).withAcceleration(7).withGrip(14);

  private static final int STEPS_A_SECOND = 30, SECONDS = 50;

  @TestFactory
  Stream<DynamicTest> eachDriveKeepsItsBits() throws IOException {
    return PinTable.tests("../../v3/pins/driving.txt", DrivingApiPinsTest::drive);
  }

  /** A weaving motorbike among three rivals and traffic: the count of each event, and a digest. */
  static String drive(String name) {
    Road road =
        name.equals("lambda") ? at -> StrictMath.sin(at / 150) : PinTable.recipe(name).build();
    VehicleModel model = VehicleModel.builtIn("motorbike");
    Drive drive = new Drive(Scene.of(road, Theme.builtIn("coast"), 5).withLand(), 5, 1);
    List<Car> cars =
        Stream.of(LORRY, CarSpec.CAR, CarSpec.MOTORBIKE, CarSpec.MOTORBIKE)
            .map(spec -> drive.add(spec, new Vehicle(model)))
            .toList();
    cars.get(0).autopilot(Skill.NOVICE);
    cars.get(1).autopilot(Skill.CLUB);
    cars.get(2).autopilot(Skill.PRO);
    Car player = cars.get(3);
    drive.traffic(player, 70, kind -> model);
    drive.grip(0.9);
    Digest digest = new Digest();
    int[] counts = new int[EVENTS.size()];
    for (int step = 0; step < SECONDS * STEPS_A_SECOND; step++) {
      double aim = 11 * StrictMath.sin(step / 70.0);
      double steer = 0.1 * (aim - player.offset()) - 4 * player.heading();
      player.controls(Math.max(-1, Math.min(1, steer)), 1, 0, step % 300 > 270, step % 200 > 150);
      drive.step(1.0 / STEPS_A_SECOND);
      for (Car car : drive.cars()) {
        digest.add(car.distance(), car.offset(), car.heading(), car.speed(), car.impact());
      }
      for (Car car : cars) {
        digest.add(car.place(), car.lapSeconds(0), car.finishSeconds(), car.boost());
        for (int i = 0; i < counts.length; i++) {
          counts[i] += car.did(EVENTS.get(i)) ? 1 : 0;
        }
      }
    }
    return Arrays.toString(counts) + " " + digest;
  }
}
