package com.is2t.hil;

/** A stand-in for the part of MicroEJ's mock API that the mock uses, written from its documentation. */
public interface NativeInterface {
    /** Fills the mock's array from its counterpart in the application. */
    void refreshContent(Object array);

    /** Copies the mock's array back to its counterpart in the application. */
    void flushContent(Object array);
}
