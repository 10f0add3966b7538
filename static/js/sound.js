// Everything that is heard here is captioned too, so the page works as well in silence.

const WHISTLE_CHORD = [392, 494, 587];
let audio = null;

const isOn = () => localStorage.getItem("sound") !== "off";

export function whistle(seconds) {
  if (!isOn()) return;
  audio ??= new AudioContext();
  const now = audio.currentTime;
  const volume = new GainNode(audio, { gain: 0 });
  volume.gain.linearRampToValueAtTime(0.09, now + 0.07);
  volume.gain.setTargetAtTime(0, now + seconds, 0.06);
  volume.connect(audio.destination);
  for (const frequency of WHISTLE_CHORD) {
    const pipe = new OscillatorNode(audio, { type: "triangle", frequency: frequency * 0.93 });
    pipe.frequency.setTargetAtTime(frequency, now, 0.05);
    pipe.connect(volume);
    pipe.start();
    pipe.stop(now + seconds + 0.4);
  }
}

export function speak(text) {
  // Some voices send their text to a server; only those on this machine are used.
  const voices = window.speechSynthesis?.getVoices().filter((voice) => voice.localService) ?? [];
  const voice = ["en-AU", "en-GB", "en"]
    .map((language) => voices.find((each) => each.lang.startsWith(language)))
    .find(Boolean);
  if (!voice || !isOn()) return;
  // Some voices would spell out a name in capitals, and then its spelling would be heard twice.
  const words = text.replace(/[A-Z]{2,}/g, (name) => name.toLowerCase()).replace(/(?<=\b[A-Z])-/g, ", ");
  speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(words), { voice, rate: 1.1 }));
}

export const hush = () => window.speechSynthesis?.cancel();
