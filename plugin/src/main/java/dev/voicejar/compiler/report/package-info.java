/** The build report: one HTML file that needs no other, and no script. */
package dev.voicejar.compiler.report;
