package dev.escapement.engine.internal.resource.line;

import java.util.Arrays;

/** The lengths of lines 1 to n, in a segment tree: each node knows the shortest and the longest open line below it. */
public final class LineLengths {
    /** The length of a line that nobody may join or leave. */
    public static final int CLOSED = -1;

    private static final int ROOT = 1;

    /** Line i is the node {@code leaves + i}. Line 0 is always closed. */
    private final int leaves;

    private final int[] least;
    private final int[] most;

    /** All lines are closed at first. */
    public LineLengths(int lines) {
        leaves = 2 * Integer.highestOneBit(Math.max(1, lines));
        least = new int[2 * leaves];
        most = new int[2 * leaves];
        Arrays.fill(least, Integer.MAX_VALUE);
        Arrays.fill(most, CLOSED);
    }

    public void set(int line, int length) {
        least[leaves + line] = length == CLOSED ? Integer.MAX_VALUE : length;
        most[leaves + line] = length;
        for (int node = (leaves + line) / 2; node >= ROOT; node /= 2) {
            least[node] = Math.min(least[2 * node], least[2 * node + 1]);
            most[node] = Math.max(most[2 * node], most[2 * node + 1]);
        }
    }

    /** The shortest open line, the lowest on a tie; 0 if none is open. */
    public int shortest() {
        int node = ROOT;
        while (node < leaves) {
            node = least[2 * node] <= least[2 * node + 1] ? 2 * node : 2 * node + 1;
        }
        return node - leaves;
    }

    /** The other line nearest to that one with at least that length, the lower on a tie; 0 if there is none. */
    public int nearestWith(int length, int line) {
        if (most[ROOT] < length) {
            return 0;
        }
        int below = search(length, line, -1);
        int above = search(length, line, 1);
        return below == 0 || (above != 0 && above - line < line - below) ? above : below;
    }

    /** Climbs until the sibling on that side, −1 or 1, has such a line, then descends to its nearest. */
    private int search(int length, int line, int side) {
        int node = leaves + line;
        while (node > ROOT && ((node ^ 1) != node + side || most[node + side] < length)) {
            node /= 2;
        }
        if (node == ROOT) {
            return 0;
        }
        node += side;
        while (node < leaves) {
            int nearer = side < 0 ? 2 * node + 1 : 2 * node;
            node = most[nearer] >= length ? nearer : nearer ^ 1;
        }
        return node - leaves;
    }
}
