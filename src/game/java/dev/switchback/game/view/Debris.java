package dev.switchback.game.view;

import static dev.switchback.sim.World.STEP;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Camera;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.List;
import java.util.stream.Stream;

/** The sparks of a scrape or a landing, and the pieces that fly off in a crash. */
final class Debris {
  static final Sprite SPARK = kit("spark", 96);
  static final Sprite FLASH = kit("flash", 96);
  static final Sprite SHARD = kit("shard", 48);

  private static final int MAX_PIECES = 256;

  /** Metres a second squared. */
  private static final double GRAVITY = 14;

  private static final double RESTITUTION = 0.45;

  /** Shards lose this share of their speed in a second, so that they fall round the wreck. */
  private static final double SHARD_DRAG = 2.2;

  /** A spark is drawn as long as the path that it covers in this time. */
  private static final double SPARK_BLUR_SECONDS = 0.06;

  private static final double SPARK_THICKNESS_METRES = 0.11;

  /** A hit throws sparks from this closing speed, in metres a second. */
  private static final double SPARKING_SPEED = 3;

  private static final int GLASS = 0xffbfe6ff;
  private static final int RUBBER = 0xff30323c;
  private static final int EARTH = 0xff8a6a42;

  private static final class Piece {
    Sprite sprite = SPARK;

    /** Metres along the road, right of its centre line, and above it. */
    double distance, offset, lift;

    /** Its velocity, in metres a second. */
    double along, across, up;

    /** Metres. */
    double size;

    /** A shard's radians a second, or a flash's fixed angle. */
    double spin;

    /** Seconds. */
    double age, life;

    int colour;

    /** The speed of the car that it left, and so of the camera. */
    double cameraSpeed;
  }

  private final List<Piece> pieces = Stream.generate(Piece::new).limit(MAX_PIECES).toList();
  private final SeededRandom random = new SeededRandom(0);
  private int next;

  private static Sprite kit(String name, int side) {
    return Sprite.decode(name, Assets.bytes("assets/kit/" + name + ".svg"), side);
  }

  void clear() {
    for (int i = 0; i < MAX_PIECES; i++) {
      pieces.get(i).life = 0;
    }
  }

  void step() {
    for (int i = 0; i < MAX_PIECES; i++) {
      Piece piece = pieces.get(i);
      if (piece.age < piece.life) {
        piece.age += STEP;
        piece.up -= piece.sprite.equals(FLASH) ? 0 : GRAVITY * STEP;
        piece.along *= piece.sprite.equals(SHARD) ? 1 - SHARD_DRAG * STEP : 1;
        piece.distance += piece.along * STEP;
        piece.offset += piece.across * STEP;
        piece.lift += piece.up * STEP;
        if (piece.lift < 0) {
          bounce(piece);
        }
      }
    }
  }

  private static void bounce(Piece piece) {
    piece.lift = 0;
    piece.up *= -RESTITUTION;
    if (piece.sprite.equals(SHARD)) {
      piece.along *= RESTITUTION;
      piece.across *= RESTITUTION;
    }
  }

  /** Throws off whatever a car's last step calls for. */
  void follow(SimCar car, long step) {
    if (car.did(SimEvent.SCRAPE)) {
      contactSparks(car, car.did(SimEvent.HIT_WALL) ? 14 : 2);
      if (step % 5 == 0) {
        atContact(flash(car, 0, random.between(0.6, 1)), car);
      }
    }
    if (car.did(SimEvent.LAND)) {
      landingSparks(car, (int) Math.min(44, 8 + 5 * car.landing()));
      flash(car, -0.6, 0.9).lift = 0.15;
      flash(car, 0.6, 0.9).lift = 0.15;
    }
    if (car.impact() > SPARKING_SPEED) {
      contactSparks(car, (int) Math.min(24, 2 * car.impact()));
    }
    if (car.did(SimEvent.HIT_CAR) && car.impact() > SPARKING_SPEED) {
      atContact(flash(car, 0, 1.6), car).lift += 0.3;
    }
    if (car.did(SimEvent.CRASH)) {
      atContact(flash(car, 0, 3.2), car).lift = 0.9;
      shards(car, Liveries.of(car), 12);
      shards(car, GLASS, 6);
      shards(car, RUBBER, 6);
    } else if (car.did(SimEvent.LAND) && car.crash.isUnderWay()) {
      shards(car, Liveries.of(car), 6);
    } else if (car.did(SimEvent.KNOCK)) {
      shards(car, EARTH, 7);
    }
  }

  /** Starts a piece just behind a car's sprite. {@code side} runs from -1 at its left edge to 1. */
  private Piece emit(Sprite sprite, SimCar car, double side, double life) {
    Piece piece = pieces.get(next);
    next = (next + 1) % MAX_PIECES;
    piece.sprite = sprite;
    piece.age = 0;
    piece.life = life;
    piece.distance = car.distance() - car.length() / 2 - 0.05;
    piece.offset =
        car.offset() - car.length() / 2 * Maths.sin(car.heading()) + side * car.width() / 2;
    piece.lift = car.flight.liftAt(1) + 0.4;
    piece.cameraSpeed = car.along();
    piece.along = car.along();
    piece.across = car.across();
    piece.up = 0;
    piece.colour = Colours.WHITE;
    return piece;
  }

  /** Moves a piece to where a car last touched something. */
  private static Piece atContact(Piece piece, SimCar car) {
    piece.distance = car.distance() + car.appearance.touchAhead();
    piece.offset = car.offset() + car.appearance.touchRight();
    return piece;
  }

  /** Sparks from a hit spread wider than a scrape's, since the car itself hides its nose. */
  private void contactSparks(SimCar car, int count) {
    double spread = car.did(SimEvent.SCRAPE) ? 3.5 : 7;
    for (int i = 0; i < count; i++) {
      Piece spark = atContact(spark(car, 0), car);
      spark.lift += random.between(-0.2, 0.15);
      spark.across += random.between(-spread, spread);
    }
  }

  /** Sparks from the whole width of the underside. */
  private void landingSparks(SimCar car, int count) {
    for (int i = 0; i < count; i++) {
      double from = random.between(-0.9, 0.9);
      Piece spark = spark(car, from);
      spark.lift = 0.1;
      spark.across += 5 * from + random.between(-2, 2);
    }
  }

  private Piece spark(SimCar car, double side) {
    Piece spark = emit(SPARK, car, side, random.between(0.2, 0.55));
    spark.along -= random.between(1, 7);
    spark.up = random.between(0.8, 7);
    return spark;
  }

  private Piece flash(SimCar car, double side, double size) {
    Piece flash = emit(FLASH, car, side, 0.05 + 0.04 * size);
    flash.size = size;
    flash.spin = random.between(0, Maths.TAU);
    return flash;
  }

  private void shards(SimCar car, int colour, int count) {
    for (int i = 0; i < count; i++) {
      Piece shard = emit(SHARD, car, random.between(-1, 1), random.between(1, 1.8));
      shard.distance += random.between(0, car.length());
      shard.along = 0.85 * car.along() + random.between(-3, 7);
      shard.across = random.between(-5, 5);
      shard.up = random.between(3.5, 9);
      shard.size = random.between(0.18, 0.48);
      shard.spin = random.between(-14, 14);
      shard.colour = colour;
    }
  }

  void addTo(Placements placements, World world, Camera camera, double between) {
    double lag = (1 - between) * STEP;
    for (int i = 0; i < MAX_PIECES; i++) {
      Piece piece = pieces.get(i);
      double distance = piece.distance - piece.along * lag;
      double ahead = ahead(world, camera, distance);
      if (piece.age >= piece.life || ahead < 1) {
        continue;
      }
      double opacity = smoothstep(1, 0.6, piece.age / piece.life) * smoothstep(1, 3, ahead);
      Placement placement =
          placements
              .add(
                  piece.sprite,
                  distance,
                  piece.offset - piece.across * lag,
                  piece.sprite.equals(SPARK) ? SPARK_THICKNESS_METRES : piece.size)
              .tint(Colours.withAlpha(piece.colour, opacity))
              .glowing(!piece.sprite.equals(SHARD));
      // A picture that dipped below the road would be cut off there.
      placement.lift(Math.max(0.01, piece.lift - piece.up * lag - placement.height() / 2));
      if (piece.sprite.equals(SPARK)) {
        streak(placement, piece, camera, ahead);
      } else {
        placement.roll(piece.spin * (piece.sprite.equals(FLASH) ? 1 : piece.age));
      }
    }
  }

  /** The metres by which a distance lies before a camera, whichever way that looks. */
  static double ahead(World world, Camera camera, double distance) {
    return (camera.backwards() ? -1 : 1) * world.gap(camera.distance(), distance);
  }

  /** Stretches a spark along its motion on the screen, which includes the spread of perspective. */
  private static void streak(Placement placement, Piece spark, Camera camera, double ahead) {
    double nearing = (spark.cameraSpeed - spark.along) / ahead;
    double right = spark.across + (spark.offset - camera.offset()) * nearing;
    double down = (camera.height() - spark.lift) * nearing - spark.up;
    placement
        .width(clamp(SPARK_BLUR_SECONDS * Maths.length(right, down), 0.25, 0.8))
        .roll(StrictMath.atan2(down, right));
  }
}
