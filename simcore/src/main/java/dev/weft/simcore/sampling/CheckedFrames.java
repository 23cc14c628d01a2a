package dev.weft.simcore.sampling;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32C;

/**
 * A stream cut into frames of a length, bytes and the checksum of all bytes so far, and closed by
 * an empty frame. A reader sees no byte before it has been checked, so damage is never parsed.
 */
final class CheckedFrames {
  private static final int FRAME = 1 << 16;

  private CheckedFrames() {}

  /** Writes frames. The stream underneath is left open. */
  static final class Writer extends OutputStream {
    private final DataOutputStream out;
    private final CRC32C checksum = new CRC32C();
    private final byte[] frame = new byte[FRAME];
    private int length;

    Writer(OutputStream out) {
      this.out = new DataOutputStream(out);
    }

    @Override
    public void write(int value) throws IOException {
      makeRoom();
      frame[length++] = (byte) value;
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      int done = 0;
      while (done < count) {
        makeRoom();
        int part = Math.min(count - done, FRAME - length);
        System.arraycopy(bytes, from + done, frame, length, part);
        length += part;
        done += part;
      }
    }

    void finish() throws IOException {
      if (length > 0) {
        writeFrame();
      }
      writeFrame();
      out.flush();
    }

    private void makeRoom() throws IOException {
      if (length == FRAME) {
        writeFrame();
      }
    }

    private void writeFrame() throws IOException {
      checksum.update(frame, 0, length);
      out.writeInt(length);
      out.write(frame, 0, length);
      out.writeInt((int) checksum.getValue());
      length = 0;
    }
  }

  /** Reads frames, and nothing past the closing one. */
  static final class Reader extends InputStream {
    private final DataInputStream in;
    private final CRC32C checksum = new CRC32C();
    private final byte[] frame = new byte[FRAME];
    private int position;
    private int length;

    Reader(InputStream in) {
      this.in = new DataInputStream(in);
    }

    @Override
    public int read() throws IOException {
      return hasMore() ? frame[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int from, int count) throws IOException {
      if (count > 0 && !hasMore()) {
        return -1;
      }
      int part = Math.min(count, length - position);
      System.arraycopy(frame, position, into, from, part);
      position += part;
      return part;
    }

    private boolean hasMore() throws IOException {
      if (position == length) {
        position = 0;
        length = in.readInt();
        if (length < 0 || length > FRAME) {
          throw new BadCheckpointException("is corrupt: a frame has an impossible length");
        }
        in.readFully(frame, 0, length);
        checksum.update(frame, 0, length);
        if (in.readInt() != (int) checksum.getValue()) {
          throw new BadCheckpointException("is corrupt: its checksum does not match");
        }
      }
      return length > 0;
    }
  }
}
