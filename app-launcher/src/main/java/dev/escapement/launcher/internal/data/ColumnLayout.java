package dev.escapement.launcher.internal.data;

import dev.escapement.api.parameter.Spelling;
import dev.escapement.launcher.internal.data.Column.Place;
import dev.escapement.launcher.internal.data.cell.Cell;
import dev.escapement.launcher.internal.data.table.Labels;
import dev.escapement.launcher.internal.data.table.Row;
import dev.escapement.launcher.internal.source.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a column lies in its table, found from the table's top rows.
 *
 * @param index of the column, from 0
 * @param firstLine where the data start, below any titles, header and units
 * @param width how many cells the header has, or without one the first row
 */
record ColumnLayout(Place place, int index, int firstLine, int width, boolean hasHeader, boolean onlyColumn) {
    private static final int NO_HEADER = -1;

    /** Finds the column that a request names, or says what there is to choose from. */
    static ColumnLayout of(List<Row> head, Place table, @Nullable String column, Wording wording) {
        if (head.isEmpty()) {
            throw table.refusal(0, "is empty.");
        }
        return new Search(head, table, wording).find(column);
    }

    private record Search(List<Row> head, Place table, Wording wording) {
        ColumnLayout find(@Nullable String column) {
            int header = header();
            if (column == null) {
                return onlyColumn(header);
            }
            if (!Cell.trim(column).matches("\\d{1,9}")) {
                return byName(column, header).orElseThrow(() -> unknown(column, header));
            }
            // A header of years looks like data, until one of them is asked for.
            boolean namesYears = header == NO_HEADER
                    && Cell.trim(column).matches("(19|20)\\d\\d")
                    && !matches(firstData(), column).isEmpty();
            return byNumber(column, namesYears ? firstData() : header);
        }

        /** The column that has a number for its name, or else the one in that place. */
        private ColumnLayout byNumber(String column, int header) {
            int number = Integer.parseInt(Cell.trim(column));
            List<Integer> named = header == NO_HEADER ? List.of() : matches(header, column);
            if (named.isEmpty() && !columns(header).contains(number - 1)) {
                throw unknown(column, header);
            }
            return layout(header, named.isEmpty() ? number - 1 : named.get(0));
        }

        /** The row of names just above the first row of data. Rows such as "Exported, 2026-03-02" are not data. */
        private int header() {
            for (int i = 0; i < head.size(); i++) {
                if (namesNumberedColumns(i)) {
                    return i;
                }
                if (isData(head.get(i)) && !isDetail(i)) {
                    if (i >= 2 && filled(i - 2) > 1 && hasBadValue(i - 1, head.get(i))) {
                        return i - 2;
                    }
                    boolean unitsBetween = i >= 2
                            && !isFollowedByGap(i - 2)
                            && isUnits(i - 1)
                            && filled(i - 2) >= Math.max(2, filled(i - 1));
                    int above = unitsBetween ? i - 2 : i - 1;
                    boolean title = above >= 0 && filled(above) == 1 && isTitleOrFence(above, i);
                    return title ? NO_HEADER : above;
                }
            }
            return IntStream.range(0, head.size())
                    .boxed()
                    .max(Comparator.comparingLong(this::filled))
                    .orElse(0);
        }

        /** Whether a row without a value is yet the first of the data, with its value missing or mistyped. */
        private boolean hasBadValue(int i, Row next) {
            Row row = head.get(i);
            return !isFollowedByGap(i - 1)
                    && filled(i - 1) >= next.filled().count()
                    && next.filled()
                            .filter(column -> next.cell(column).isValue())
                            .allMatch(
                                    column -> !row.cell(column).isWord() || Labels.isMistypedNumber(row.text(column)));
        }

        private boolean isTitleOrFence(int row, int data) {
            String text = head.get(row).text(head.get(row).firstFilled());
            return text.startsWith("```") || (filled(data) > 1 && isFollowedByGap(row));
        }

        private static boolean isData(Row row) {
            return row.hasValue()
                    || row.filled().noneMatch(column -> row.cell(column).isWord());
        }

        /** Such as "part, 2024, 2025" above a row with a number in its first cell. */
        private boolean namesNumberedColumns(int i) {
            Row row = head.get(i);
            int first = row.firstFilled();
            return row.hasValue()
                    && row.cell(first).isWord()
                    && !Labels.isMistypedNumber(row.text(first))
                    && i + 1 < head.size()
                    && head.get(i + 1).cell(first).isValue()
                    && filled(i) >= filled(i + 1)
                    && !isFollowedByGap(i);
        }

        /** A key and its value, in a block of such rows above a header; or the row of units, if it has only dashes. */
        private boolean isDetail(int i) {
            if (!head.get(i).hasValue()) {
                return i > 0 && filled(i - 1) > 1 && isUnits(i);
            }
            int next = i;
            while (next < head.size() && head.get(next).hasValue()) {
                Row row = head.get(next);
                if (filled(next) > 2 || !row.cell(row.firstFilled()).isWord()) {
                    return false;
                }
                next++;
            }
            return next + 1 < head.size()
                    && (i == 0 || filled(i - 1) == 1 || head.get(i - 1).hasValue())
                    && (filled(next) > 2
                            || isFollowedByGap(next - 1)
                            || head.get(i).text(0).endsWith(":"));
        }

        private boolean isUnits(int i) {
            Row row = head.get(i);
            return !row.hasValue()
                    && row.filled().mapToObj(row::text).allMatch(text -> Labels.isUnit(text) || text.equals("-"));
        }

        private boolean isFollowedByGap(int i) {
            return i + 1 < head.size() && head.get(i + 1).line() > head.get(i).line() + 1;
        }

        private long filled(int i) {
            return head.get(i).filled().count();
        }

        /** The first row that has the name with data under it, since a title may have it too. */
        private Optional<ColumnLayout> byName(String name, int header) {
            Optional<ColumnLayout> found = Optional.empty();
            for (int i = 0; i < head.size(); i++) {
                List<Integer> named =
                        i > header && header != NO_HEADER && head.get(i).hasValue() ? List.of() : matches(i, name);
                if (named.size() > 1) {
                    throw table.refusal(
                            head.get(i).line(),
                            "columns " + (named.get(0) + 1) + " and " + (named.get(1) + 1) + " are both named " + name
                                    + ". Choose by number, as in "
                                    + wording.setting("column", String.valueOf(named.get(0) + 1)) + ".");
                }
                if (named.size() == 1) {
                    ColumnLayout layout = layout(i, named.get(0));
                    if (startsWithValue(layout)) {
                        return Optional.of(layout);
                    }
                    found = found.isPresent() && i != header ? found : Optional.of(layout);
                }
                // A name further down is a cell of the data, or heads a second table.
                if (found.isPresent() && i >= header) {
                    break;
                }
            }
            return found;
        }

        private boolean startsWithValue(ColumnLayout layout) {
            return head.stream()
                    .filter(row -> row.line() >= layout.firstLine)
                    .map(row -> row.cell(layout.index))
                    .filter(cell -> cell.isValue() || cell.isWord())
                    .findFirst()
                    .filter(Cell::isValue)
                    .isPresent();
        }

        /** The columns of a row that have that name: exactly if any does, else in any letter case. */
        private List<Integer> matches(int i, String name) {
            Row row = head.get(i);
            List<Integer> exact = row.filled()
                    .filter(column -> row.text(column).equals(name))
                    .boxed()
                    .toList();
            String plain = Labels.plain(name);
            return exact.isEmpty()
                    ? row.filled()
                            .filter(column -> Labels.plain(row.text(column)).equals(plain))
                            .boxed()
                            .toList()
                    : exact;
        }

        private ColumnLayout onlyColumn(int header) {
            List<Integer> columns = columns(header);
            if (columns.size() > 1
                    && (header == NO_HEADER
                            || filled(header) > 1
                            || head.get(header).width() > 1)) {
                List<String> names = names(header);
                throw table.refusal(
                        0,
                        "has " + columns.size() + " columns. Name one with " + wording.setting("column", "NAME") + ". "
                                + Spelling.hint("", names));
            }
            int index = header == NO_HEADER ? columns.get(0) : head.get(header).firstFilled();
            if (header != NO_HEADER && mayBeBadValue(header, index)) {
                Cell doubtful = head.get(header).cell(index);
                throw table.refusal(
                        head.get(header).line(),
                        doubtful.quoted() + " is not a number. Correct it, or if it is the column's name, add "
                                + wording.setting("column", doubtful.quoted()) + ".");
            }
            return layout(header, index);
        }

        /** In a single column, a word under the name looks just like a name under a title. */
        private boolean mayBeBadValue(int header, int index) {
            String name = head.get(header).text(index);
            if (Labels.isMistypedNumber(name)) {
                return true;
            }
            return header > 0
                    && !isFollowedByGap(header - 1)
                    && !Labels.isUnit(name)
                    && filled(header - 1) == 1
                    && head.get(header - 1).text(index).matches("\\w+");
        }

        /** The columns that have a name or data. The label of a total makes no column. */
        private List<Integer> columns(int header) {
            return head.stream()
                    .skip(header == NO_HEADER ? firstData() : header)
                    .flatMapToInt(row -> row.filled().filter(column -> !Labels.isTotal(row.text(column))))
                    .distinct()
                    .sorted()
                    .boxed()
                    .collect(Collectors.collectingAndThen(
                            Collectors.toList(), found -> found.isEmpty() ? List.of(0) : found));
        }

        private int firstData() {
            return IntStream.range(0, head.size())
                    .filter(i -> isData(head.get(i)) && !isDetail(i))
                    .findFirst()
                    .orElse(0);
        }

        private List<String> names(int header) {
            return columns(header).stream()
                    .map(column ->
                            header == NO_HEADER || head.get(header).text(column).isEmpty()
                                    ? String.valueOf(column + 1)
                                    : head.get(header).cell(column).shown())
                    .toList();
        }

        private Refusal unknown(String column, int header) {
            return header == NO_HEADER
                    ? table.refusal(
                            0,
                            "has no header, and no column " + column + ". Its columns go by number. "
                                    + Spelling.hint("", names(header)))
                    : table.refusal(
                            head.get(header).line(),
                            "there is no column " + column + ". " + Spelling.hint(column, names(header)));
        }

        private ColumnLayout layout(int header, int index) {
            boolean only = columns(header).size() == 1;
            if (header == NO_HEADER) {
                Row first = head.get(firstData());
                Place place = new Place(table.file(), table.sheet(), only ? "" : "column " + (index + 1));
                return new ColumnLayout(place, index, first.line(), first.width(), false, only);
            }
            Row names = head.get(header);
            boolean units = header + 1 < head.size() && isUnits(header + 1) && !(only && isData(head.get(header + 1)));
            int firstLine = head.get(units ? header + 1 : header).line() + 1;
            Place place =
                    new Place(table.file(), table.sheet(), names.cell(index).shown());
            return new ColumnLayout(place, index, firstLine, names.width(), true, only);
        }
    }
}
