package org.simplesets.io.internal.table;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a file before it is read. What is null is found out from the file.
 *
 * @param encoding the encoding of text that has no byte-order mark
 * @param delimiter what separates the fields of a text table
 * @param sheet the sheet of a workbook, or the member of a JSON object, that holds the rows
 * @param knownNames how many of some cells are names of columns that the caller looks for
 */
public record Hints(
        @Nullable Charset encoding,
        @Nullable Delimiter delimiter,
        @Nullable String sheet,
        ToIntFunction<List<String>> knownNames) {}
