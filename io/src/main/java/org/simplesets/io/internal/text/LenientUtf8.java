package org.simplesets.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Reads UTF-8, and any byte that is not UTF-8 as windows-1252. The first such byte may come at the very end. */
final class LenientUtf8 extends Reader {
    private static final int BUFFER = 1 << 14;
    private static final char REPLACEMENT = '\uFFFD';

    private final InputStream in;
    private final Runnable onFirstFallback;
    private final CharsetDecoder decoder = UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    // No byte gives more than one character, so this never overflows.
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private boolean fellBack;

    LenientUtf8(InputStream in, Runnable onFirstFallback) {
        this.in = in;
        this.onFirstFallback = onFirstFallback;
    }

    static Charset fallback() {
        return Charset.forName("windows-1252");
    }

    /** Whether what is valid UTF-8 among these bytes, beyond ASCII, is so by chance, as "ß“" is in windows-1252. */
    static boolean isMostlyMalformed(byte[] start) {
        int end = start.length;
        while (end > 0 && start[end - 1] < 0) {
            end--; // The last character may be cut off.
        }
        String text = new String(start, 0, end, UTF_8);
        int balance = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                balance += text.charAt(i) == REPLACEMENT ? 1 : -1;
            }
        }
        // A valid file may spell out the replacement character itself.
        return balance > 0
                && UTF_8.newDecoder()
                        .decode(ByteBuffer.wrap(start, 0, end), CharBuffer.allocate(end), true)
                        .isError();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    private void refill() throws IOException {
        bytes.compact();
        byte[] more = in.readNBytes(bytes.remaining());
        ended = more.length == 0;
        bytes.put(more).flip();
        chars.clear();
        while (decoder.decode(bytes, chars, ended).isError()) {
            char legacy = new String(new byte[] {bytes.get()}, fallback()).charAt(0);
            chars.put(legacy == REPLACEMENT ? DecodedText.UNDECODABLE : legacy);
            if (!fellBack) {
                fellBack = true;
                onFirstFallback.run();
            }
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
