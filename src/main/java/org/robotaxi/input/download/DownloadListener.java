package org.robotaxi.input.download;

/** Follows a download. It is called on the downloading thread. */
public interface DownloadListener {
    /** What a file's turn has come to. */
    enum Step {
        PLANNED,
        ASKING,
        RECEIVING,
        RETRYING,
        DONE
    }

    /**
     * @param fraction of the file that is here, from 0 to 1; negative if that is not known
     * @param words the state for the user, as in "12.0 of 62.5 MB"
     */
    void onProgress(Part part, Step step, double fraction, String words);

    /** Polled at least ten times a second while the download waits or receives. */
    boolean isCancelled();
}
