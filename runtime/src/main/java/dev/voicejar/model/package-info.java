/** The immutable data of a voice: phones, contexts, trees and Gaussians. */
package dev.voicejar.model;
