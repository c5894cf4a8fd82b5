/** Speaks with a spectrum that depends on a control stream, which a program may edit. */
package dev.voicejar.control;
