/** The face: visemes and blendshapes from phones, learned motion at any frame rate, and their exports. */
package dev.voicejar.visual;
