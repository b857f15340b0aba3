package dev.switchback.game.replays;

import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_J;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_L;

import dev.switchback.game.hud.Hud;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.InputEvent;
import dev.switchback.game.input.PadControl;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Playback;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Scrubber;
import dev.switchback.game.save.Setting;
import dev.switchback.game.screen.Devices;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.sound.AudioScene;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.CameraMount;
import java.util.List;
import java.util.function.Supplier;

/** Shows a replay, with a row of buttons that hides while it plays untouched. */
public final class ReplayScreen implements Screen {
  private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 8.0);
  private static final List<String> SPEED_NAMES = List.of("\u00bc", "\u00bd", "1", "2", "4", "8");
  private static final double SECONDS_TO_HIDE = 3;
  private static final double JUMP_SECONDS = 10;

  /** From the top of the title to the middle of the bar. */
  private static final double BAR_DROP = 29;

  /** The room at each end of the bar for the name of the key that jumps that way. */
  private static final double JUMP_WIDE = 44;

  private static final double WIDE = 740;
  private static final double HIGH = 112;
  private static final double INSET = 12;

  /** The buttons go at the top, where any readout that is in their way makes room. */
  private static final double TOP = 14;

  private final Replay replay;
  private final Supplier<Mode> start;
  private final Runnable leave;
  private final Devices devices;
  private final Resources resources;
  private final NumberText numbers = new NumberText();
  private final Runnable afterStep = this::followEvents;
  private final String title;

  /** The state of one playing of the replay. Restarting makes a new one. */
  private record Showing(
      Mode mode, Playback playback, Scrubber scrubber, List<Hud> huds, AudioScene sources) {}

  private Showing showing;
  private CameraMount view = CameraMount.CHASE;

  /** Whether the TV cameras film it, in place of {@link #view}. */
  private boolean televised;

  private int speed = SPEEDS.indexOf(1.0);
  private boolean paused;
  private double idleSeconds;

  /** {@code start} starts the replay's mode afresh as the game's current one, and returns it. */
  public ReplayScreen(Replay replay, Supplier<Mode> start, Runnable leave, Navigator navigator) {
    this.replay = replay;
    this.start = start;
    this.leave = leave;
    devices = navigator.devices();
    resources = navigator.resources();
    title = replay.title();
    televised = !resources.settings().isOn(Setting.REDUCED_MOTION);
    showing = begin(start.get());
  }

  private Showing begin(Mode mode) {
    paused = false;
    Playback playback = new Playback(mode.drive(), replay.recording());
    return new Showing(
        mode,
        playback,
        new Scrubber(mode.drive(), playback),
        devices.huds(mode.drive(), resources.settings().bindings()),
        mode.drive().sources());
  }

  @Override
  public void advance(GameDrive drive, long nanos) {
    for (int player = 0; player < drive.players(); player++) {
      drive.viewers.get(player).view = view;
      drive.viewers.get(player).televised = televised;
    }
    idleSeconds = paused ? 0 : idleSeconds + nanos * 1e-9;
    if (!showing.scrubber.skip() && !paused) {
      showing.scrubber.advance((long) ((double) nanos * SPEEDS.get(speed)), afterStep);
      if (showing.playback.isFinished()) {
        end();
      }
    }
  }

  private void followEvents() {
    for (int player = 0; player < showing.huds.size(); player++) {
      showing.huds.get(player).follow();
    }
    devices.mixer().follow(showing.sources);
  }

  private void end() {
    pause();
    if (!showing.playback.finish().equals(replay.recording().outcome)) {
      resources.notices().add("This replay did not end as its file claims.");
    }
  }

  private void pause() {
    paused = true;
    idleSeconds = 0;
    devices.mixer().silence();
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    boolean hidden = idleSeconds > SECONDS_TO_HIDE;
    if (ui.event().kind() != InputEvent.Kind.NONE) {
      idleSeconds = 0;
    }
    drawHuds(canvas, hidden);
    canvas.use(0, 0, canvas.frame.width(), canvas.frame.height());
    answerShortcuts(ui, hidden);
    if (!hidden) {
      showControls(ui);
    }
  }

  @Override
  public boolean hasHud() {
    return true;
  }

  private void drawHuds(Canvas canvas, boolean controlsHidden) {
    int left = canvas.pixels((canvas.width - WIDE) / 2);
    int top = canvas.pixels(TOP);
    int wide = canvas.pixels(WIDE);
    int high = canvas.pixels(HIGH);
    for (int player = 0; player < showing.huds.size(); player++) {
      Hud hud = showing.huds.get(player);
      devices.focusCanvas().accept(player);
      if (player == 0) {
        hud.announcer.notice(resources.notices().text());
      }
      hud.begin();
      if (!controlsHidden) {
        hud.keepClear(left, top, wide, high);
      }
      hud.drawTop(false);
      showing.mode.draw(player, hud);
      hud.readouts.right("", "REPLAY", UiColours.WHITE);
      hud.finish(resources.settings().isOn(Setting.MILES));
    }
  }

  private void answerShortcuts(Widgets ui, boolean hidden) {
    if (resources.settings().bindings().keys().row(Action.VIEW).contains(ui.event().key())) {
      nextView();
    } else if (ui.event().key() == GLFW_KEY_J || ui.event().control() == PadControl.LEFT_BUMPER) {
      seek(showing.scrubber.seconds() - JUMP_SECONDS);
    } else if (ui.event().key() == GLFW_KEY_L || ui.event().control() == PadControl.RIGHT_BUMPER) {
      seek(showing.scrubber.seconds() + JUMP_SECONDS);
    } else if (ui.take(InputEvent.Kind.UP)) {
      changeSpeed(1);
    } else if (ui.take(InputEvent.Kind.DOWN)) {
      changeSpeed(-1);
    } else if (ui.take(InputEvent.Kind.BACK)) {
      leave.run();
    } else if (ui.take(InputEvent.Kind.PAUSE) || (hidden && ui.take(InputEvent.Kind.CONFIRM))) {
      playOrPause();
    }
  }

  /** Steps through the views, with the TV cameras after the last. */
  private void nextView() {
    view = televised ? view : view.next();
    televised = !televised && view == CameraMount.CHASE;
  }

  private void seek(double seconds) {
    devices.mixer().silence();
    showing.scrubber.seek(seconds);
  }

  private void playOrPause() {
    if (!paused) {
      pause();
    } else if (showing.playback.isFinished()) {
      showing = begin(start.get());
    } else {
      paused = false;
    }
  }

  private void changeSpeed(int step) {
    speed = clamp(speed + step, 0, SPEEDS.size() - 1);
  }

  private void showControls(Widgets ui) {
    Canvas canvas = ui.canvas;
    double left = (canvas.width - WIDE) / 2;
    canvas.box(left, TOP, WIDE, HIGH, UiColours.NAVY);
    drawProgress(canvas, left + INSET, TOP + INSET, WIDE - 2 * INSET);
    showBar(ui, left + INSET + 6, TOP + INSET + BAR_DROP, WIDE - 2 * INSET - 12);
    double each = (WIDE - 2 * INSET) / 6;
    double x = left + INSET;
    double y = TOP + HIGH - INSET - Widgets.ROW;
    if (ui.button(paused ? "Play" : "Pause", x, y, each)) {
      playOrPause();
    }
    if (ui.button("Slower", x + each, y, each)) {
      changeSpeed(-1);
    }
    if (ui.button("Faster", x + 2 * each, y, each)) {
      changeSpeed(1);
    }
    if (ui.button("View", x + 3 * each, y, each)) {
      nextView();
    }
    if (ui.button("Restart", x + 4 * each, y, each)) {
      showing = begin(start.get());
    }
    if (ui.button("Back", x + 5 * each, y, each)) {
      leave.run();
    }
  }

  private void drawProgress(Canvas canvas, double x, double y, double wide) {
    Playback playback = showing.playback;
    String state =
        (televised ? "TV" : NumberText.title(view.name()))
            + "     \u00d7"
            + SPEED_NAMES.get(speed)
            + "     "
            + clock(showing.scrubber.seconds())
            + " / "
            + clock(playback.secondsInAll());
    canvas.text(
        canvas.body,
        canvas.fit(canvas.body, title, 18, wide - 290),
        18,
        x + 6,
        y + 8,
        Canvas.LEFT,
        UiColours.WHITE);
    canvas.text(canvas.display, state, 19, x + wide - 6, y + 8, Canvas.RIGHT, UiColours.GOLD);
  }

  /** A click on the bar seeks to that place, and one on either end jumps that way. */
  private void showBar(Widgets ui, double x, double middle, double wide) {
    Canvas canvas = ui.canvas;
    double start = x + JUMP_WIDE;
    double length = wide - 2 * JUMP_WIDE;
    double now = showing.scrubber.seconds();
    double all = showing.playback.secondsInAll();
    double head = start + (all > 0 ? length * now / all : length);
    canvas.text(canvas.display, "\u00ab J", 17, x, middle, Canvas.LEFT, UiColours.MUTED);
    canvas.text(canvas.display, "L \u00bb", 17, x + wide, middle, Canvas.RIGHT, UiColours.MUTED);
    canvas.box(start, middle - 3, length, 6, UiColours.FAINT);
    canvas.box(start, middle - 3, head - start, 6, UiColours.GOLD);
    canvas.box(head - 2, middle - 8, 4, 16, UiColours.WHITE);
    if (ui.clicked(x, middle - 12, wide, 24)) {
      double share = (ui.pointerX() - start) / length;
      seek(share < 0 ? now - JUMP_SECONDS : share > 1 ? now + JUMP_SECONDS : share * all);
    }
  }

  /** Minutes and whole seconds. */
  private String clock(double seconds) {
    StringBuilder time = numbers.time(Math.floor(seconds));
    return time.substring(0, time.indexOf("."));
  }
}
