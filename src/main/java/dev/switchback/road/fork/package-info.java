/**
 * Forks: their geometry, the choice of branch, and the questions that the rest of the engine asks.
 * Not exported.
 *
 * <p>A road has only one centre line, even at a fork. {@code Road.nextFork} gives the distance at
 * which it divides, and {@code Road.branch} the side to which the centre line then turns. For
 * {@code Road.FORK_LENGTH} metres the road keeps its full width, with a divider on the centre line.
 * One half is the branch that is taken. The other half is drawn as its mirror image, so it seems to
 * turn away, while the simulation sees one wide road. Then the other branch ends, and the road
 * grows back to its width.
 *
 * <pre>
 *   metres from the fork
 *     -260  the ground becomes flat
 *        0  the divider starts, and the side that the player is on decides the branch
 *      380  the other branch ends
 *      460  the flat ground ends
 *      540  a host's road has its width again
 * </pre>
 *
 * <p>The two branches are mirror images, and the view ends where they do until the fork is passed.
 * So a game can change the branch at the last moment, and nothing in the picture moves.
 *
 * <ul>
 *   <li>{@link Forks} works on any road, including a host's. It checks a fork, and says where the
 *       branches and the flat ground are, and where a car should aim.
 *   <li>{@link Forking} is a generated road whose branches can be changed during a drive.
 *   <li>{@link BranchChoices} is that road's list of choices, whether planned or driven.
 *   <li>{@link Junction} is that road's shape round each fork: its edges, lanes and rail.
 * </ul>
 *
 * <p>Elsewhere, {@code Succession} gives each branch its landscape and {@code RoadFurniture} places
 * the gantries. {@code OtherBranch} projects the mirror image. {@code Itinerary} makes the player's
 * choice, {@code ForkLane} steers traffic through, and {@code Walls} keeps cars off the divider.
 */
@NullMarked
package dev.switchback.road.fork;

import org.jspecify.annotations.NullMarked;
