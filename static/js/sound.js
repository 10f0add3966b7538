// Everything that is heard here is captioned too, so the page works as well in silence.

export const SECONDS = { long: 1.3, short: 0.35 };
const GAP = { whistle: 0.35, buzzer: 0.3, detonator: 1 };
const WHISTLE_CHORD = [392, 494, 587];
let audio = null;

const isOn = () => localStorage.getItem("sound") !== "off";

function envelope(start, loudness, hold, fade) {
  const volume = new GainNode(audio, { gain: 0 });
  volume.gain.setTargetAtTime(loudness, start, fade / 4);
  volume.gain.setTargetAtTime(0, start + hold, fade);
  volume.connect(audio.destination);
  return volume;
}

function run(source, volume, start, seconds) {
  source.connect(volume);
  source.start(start);
  source.stop(start + seconds + 0.6);
}

const SOUNDERS = {
  whistle(start, seconds) {
    const volume = envelope(start, 0.09, seconds, 0.06);
    for (const frequency of WHISTLE_CHORD) {
      const pipe = new OscillatorNode(audio, { type: "triangle", frequency: frequency * 0.93 });
      pipe.frequency.setTargetAtTime(frequency, start, 0.05);
      run(pipe, volume, start, seconds);
    }
  },
  buzzer(start, seconds) {
    run(new OscillatorNode(audio, { type: "sawtooth", frequency: 170 }), envelope(start, 0.08, seconds, 0.01), start, seconds);
  },
  detonator(start, seconds) {
    const buffer = audio.createBuffer(1, audio.sampleRate, audio.sampleRate);
    buffer.copyToChannel(buffer.getChannelData(0).map((_, at) => (Math.random() * 2 - 1) * Math.exp(-at / 3000)), 0);
    run(new AudioBufferSourceNode(audio, { buffer }), envelope(start, 0.5, seconds, 0.004), start, seconds);
  },
};

/** Sounds a code, such as ["long", "short", "long"], on a whistle, buzzer or detonator. */
export function sound(sounder, code) {
  if (!isOn()) return;
  audio ??= new AudioContext();
  audio.resume();
  let start = audio.currentTime;
  for (const length of code) {
    SOUNDERS[sounder](start, SECONDS[length]);
    start += SECONDS[length] + GAP[sounder];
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

/** A browser may refuse until the page has been used. The clip then waits in the transcript. */
export const play = (clip) => isOn() && clip.play().catch(() => null);

export const hush = () => window.speechSynthesis?.cancel();
