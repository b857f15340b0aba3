package dev.switchback.game.tour;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.game.driving.ResultsScreen;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.save.Setting;
import dev.switchback.game.screen.Art;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.Livery;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.SimCar;
import dev.switchback.support.Colours;
import dev.switchback.vehicle.VehiclePicture;
import org.jspecify.annotations.Nullable;

/**
 * The end of a Grand Tour: the car rolls into its goal's scene, and the player signs or drives on.
 */
public final class ArrivalScreen implements Screen {

  /** How long the car takes to roll in. */
  private static final double ROLL_SECONDS = 1.6;

  /** With reduced motion, the scene is frozen at this time. */
  private static final double STILL_SECONDS = 2;

  // The car's box, on the scene's stage.
  private static final double CAR_WIDE = 440;
  private static final double CAR_HIGH = 190;
  private static final double CAR_MIDDLE = 50;
  private static final double CAR_FOOT = 618;
  private static final double SHADOW_DROP = 50;

  /** The height of the band at the view's foot, which holds the summary and the buttons. */
  private static final double BAND_HIGH = 98;

  private static final double BUTTON_WIDE = 280;

  private static final double TITLE_TOP = 46;
  private static final double NARROW_TITLE_TOP = 90;

  private static final Sprite CAR_SHADOW = Art.svg("tour/shadow", 260);

  private final Navigator navigator;
  private final GrandTourMode mode;
  private final ArrivalScene scene;
  private final VehiclePicture picture;
  private final Livery livery;
  private final String summary;
  private final int place;
  private final boolean reducedMotion;
  private @Nullable InitialsPad pad;
  private double seconds;

  public ArrivalScreen(Navigator navigator, GrandTourMode mode) {
    this.navigator = navigator;
    this.mode = mode;
    reducedMotion = navigator.settings().get().isOn(Setting.REDUCED_MOTION);
    SimCar car = mode.drive().car(0);
    scene = new ArrivalScene(mode.tour.landscape());
    picture = CarArt.closeUp(car.type, true);
    livery = Liveries.ofRacer(car);
    summary = mode.summary();
    place = mode.place();
  }

  /** The drive is hidden by the scene, so it is not advanced. */
  @Override
  public void advance(GameDrive drive, long nanos) {
    double before = seconds;
    seconds = reducedMotion ? STILL_SECONDS : seconds + nanos * 1e-9;
    if (before < ROLL_SECONDS && seconds >= ROLL_SECONDS) {
      navigator.devices().mixer().play(Cue.FANFARE);
    }
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    scene.draw(canvas, seconds);
    drawCar(canvas);
    if (pad != null) {
      sign(ui, pad);
      return;
    }
    double top = canvas.isNarrow() ? NARROW_TITLE_TOP : TITLE_TOP;
    double shown = smoothstep(0, ROLL_SECONDS / 2, seconds);
    double middle = canvas.width / 2;
    canvas.headline(
        scene.title, 60, middle, top, Canvas.CENTRE, Colours.withAlpha(UiColours.GOLD, shown));
    canvas.headline(
        scene.welcome,
        24,
        middle,
        top + 50,
        Canvas.CENTRE,
        Colours.withAlpha(UiColours.WHITE, shown));
    double band =
        Math.min(canvas.height - BAND_HIGH, ArrivalScene.yOf(canvas, CAR_FOOT + BAND_HIGH));
    canvas.box(0, band, canvas.width, canvas.height - band, UiColours.PANEL);
    canvas.headline(summary, 22, middle, band + 22, Canvas.CENTRE, UiColours.WHITE);
    double y = band + BAND_HIGH - Widgets.PITCH;
    if (ui.button(place > 0 ? "Sign the table" : "Results", middle - BUTTON_WIDE, y, BUTTON_WIDE)) {
      if (place > 0) {
        pad = new InitialsPad(ui, mode.initials());
      } else {
        navigator.show(new ResultsScreen(navigator, mode));
      }
    }
    if (ui.button("Drive on", middle, y, BUTTON_WIDE)) {
      navigator.playWhenReady(mode::drivingOn);
    }
  }

  private void drawCar(Canvas canvas) {
    double scale = ArrivalScene.scale(canvas);
    double shareToGo = Math.pow(Math.max(0, 1 - seconds / ROLL_SECONDS), 3);
    double x = canvas.width / 2 + (CAR_MIDDLE - CAR_WIDE / 2) * scale - shareToGo * canvas.width;
    double y = ArrivalScene.yOf(canvas, CAR_FOOT - CAR_HIGH);
    double high = CAR_HIGH * scale;
    canvas.picture(CAR_SHADOW, x, y + SHADOW_DROP * scale, CAR_WIDE * scale, high, UiColours.WHITE);
    Art.car(canvas, picture, livery, x, y, CAR_WIDE * scale, high);
  }

  private void sign(Widgets ui, InitialsPad open) {
    String title = new NumberText().place(place) + " on the table";
    double top = Screen.page(ui.canvas, title, InitialsPad.HIGH);
    if (open.show(ui, (ui.canvas.width - InitialsPad.WIDE) / 2, top)) {
      mode.sign(open.initials());
      navigator.show(new ResultsScreen(navigator, mode));
    }
    Screen.hint(ui.canvas, "Type three initials, or pick them");
  }
}
