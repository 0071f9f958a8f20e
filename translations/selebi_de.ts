<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Axis</name>
    <message>
        <source>Frequency
(Hz)</source>
        <translation>Frequenz
(Hz)</translation>
    </message>
    <message>
        <source>Pitch
(A4 = 440 Hz)</source>
        <translation>Tonhöhe
(A4 = 440 Hz)</translation>
    </message>
    <message>
        <source>C C♯ D D♯ E F F♯ G G♯ A A♯ B</source>
        <extracomment>The twelve notes from C upward, with a space between them.</extracomment>
        <translation>C Cis D Dis E F Fis G Gis A Ais H</translation>
    </message>
    <message>
        <source>Time in the source (%1)</source>
        <translation>Zeit in der Quelle (%1)</translation>
    </message>
    <message>
        <source>Amplitude
(full scale)</source>
        <translation>Amplitude
(Vollpegel)</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>%1 selects no audio: the recording lasts %2 s.</source>
        <translation>%1 wählt kein Audio aus: Die Aufnahme dauert %2 s.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a factor. Write them as in: 1.5; 2; 4</source>
        <translation>„%1“ ist kein Faktor. Schreiben Sie Faktoren so: 1,5; 2; 4</translation>
    </message>
    <message>
        <source>Darkest</source>
        <translation>Dunkelster Wert</translation>
    </message>
    <message>
        <source>The level at the dark end of the colour bar.</source>
        <translation>Der Pegel am dunklen Ende der Farbskala.</translation>
    </message>
    <message>
        <source>Brightest</source>
        <translation>Hellster Wert</translation>
    </message>
    <message>
        <source>The level at the bright end of the colour bar.</source>
        <translation>Der Pegel am hellen Ende der Farbskala.</translation>
    </message>
    <message>
        <source>Resampling failed: %1.</source>
        <translation>Das Resampling ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
    <message>
        <source>Cannot write &quot;%1&quot;: %2.</source>
        <translation>„%1“ kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a folder, not a file.</source>
        <translation>„%1“ ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is larger than the limit of %2 MB for such a file.</source>
        <translation>„%1“ überschreitet die Grenze von %2 MB für eine solche Datei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a sample rate of %2 Hz; it must be from %3 to %4 Hz.</source>
        <translation>„%1“ hat eine Abtastrate von %2 Hz; sie muss zwischen %3 und %4 Hz liegen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 channels; the limit is %3.</source>
        <translation>„%1“ hat %2 Kanäle; die Grenze liegt bei %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is empty.</source>
        <translation>„%1“ ist leer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds %2, an encoding that is not supported.</source>
        <translation>„%1“ enthält %2; diese Kodierung wird nicht unterstützt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a text file, not audio.</source>
        <translation>„%1“ ist eine Textdatei, keine Audiodatei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged, or not audio in a known format (%2).</source>
        <translation>„%1“ ist beschädigt oder keine Audiodatei in einem bekannten Format (%2).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was cut short. The %2 s that are there were read.</source>
        <translation>„%1“ ist unvollständig. Die vorhandenen %2 s wurden gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; changes its format after %2 s. Only that much was read.</source>
        <translation>„%1“ wechselt nach %2 s das Format. Nur dieser Teil wurde gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not give its length. The %2 s that are there were read.</source>
        <translation>„%1“ enthält keine Längenangabe. Die vorhandenen %2 s wurden gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has NaN, infinite or absurdly large samples (%2). They were replaced by zero.</source>
        <translation>„%1“ enthält Samples, die NaN, unendlich oder unsinnig groß sind (%2). Sie wurden durch null ersetzt.</translation>
    </message>
    <message>
        <source>8-bit</source>
        <translation>8 Bit</translation>
    </message>
    <message>
        <source>16-bit</source>
        <translation>16 Bit</translation>
    </message>
    <message>
        <source>24-bit</source>
        <translation>24 Bit</translation>
    </message>
    <message>
        <source>32-bit</source>
        <translation>32 Bit</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32 Bit Float</translation>
    </message>
    <message>
        <source>64-bit float</source>
        <translation>64 Bit Float</translation>
    </message>
    <message>
        <source>compressed</source>
        <translation>komprimiert</translation>
    </message>
    <message>
        <source>The gain was lowered by %1 dB to avoid clipping.</source>
        <translation>Der Pegel wurde um %1 dB gesenkt, um Übersteuerung zu vermeiden.</translation>
    </message>
    <message>
        <source>%1 samples were clipped; the peak was %2 dB over full scale.</source>
        <translation>%1 Samples wurden übersteuert; die Spitze lag %2 dB über Vollaussteuerung.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 Hz, so the sound was resampled to %3 Hz.</source>
        <translation>%1 unterstützt %2 Hz nicht, daher wurde die Abtastrate in %3 Hz umgewandelt.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 samples, so they are %3.</source>
        <translation>%1 unterstützt das Sampleformat „%2“ nicht, daher wurde „%3“ verwendet.</translation>
    </message>
    <message>
        <source>Cannot write &quot;%1&quot;: %2 holds at most %3 channels, not %4.</source>
        <translation>„%1“ kann nicht geschrieben werden: %2 fasst höchstens %3 Kanäle, nicht %4.</translation>
    </message>
    <message>
        <source>Cannot write &quot;%1&quot;: AIFF holds at most 4 GiB. Choose WAV or FLAC.</source>
        <translation>„%1“ kann nicht geschrieben werden: AIFF fasst höchstens 4 GiB. Wählen Sie WAV oder FLAC.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has more than the limit of %2 points.</source>
        <translation>„%1“ überschreitet die Grenze von %2 Punkten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 could be one time or two. Use a decimal point, or a tab between times.</source>
        <translation>„%1“, Zeile %2: %3 könnte eine Zeitangabe sein oder zwei. Verwenden Sie einen Dezimalpunkt oder einen Tabulator zwischen den Zeiten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 s is past the end of the recording, which lasts %4 s. Labels count seconds.</source>
        <translation>„%1“, Zeile %2: %3 s liegt hinter dem Ende der Aufnahme, die %4 s dauert. Textmarken zählen in Sekunden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: the label ends before it starts.</source>
        <translation>„%1“, Zeile %2: Die Textmarke endet vor ihrem Anfang.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a time in seconds.</source>
        <translation>„%1“, Zeile %2: „%3“ ist keine Zeit in Sekunden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no labels: each line should start with a time in seconds.</source>
        <translation>„%1“ enthält keine Textmarken: Jede Zeile sollte mit einer Zeit in Sekunden beginnen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a format that needs ffmpeg, such as M4A, AAC or video. Install the package ffmpeg to open it.</source>
        <translation>„%1“ hat ein Format, das ffmpeg erfordert, etwa M4A, AAC oder Video. Installieren Sie das Paket ffmpeg, um die Datei zu öffnen.</translation>
    </message>
    <message>
        <source>ffmpeg found no audio that it can decode in &quot;%1&quot;: %2</source>
        <translation>ffmpeg hat in „%1“ kein dekodierbares Audio gefunden: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged or cut short (%2). The %3 s that ffmpeg could decode were read.</source>
        <translation>„%1“ ist beschädigt oder abgeschnitten (%2). Die %3 s, die ffmpeg dekodieren konnte, wurden gelesen.</translation>
    </message>
    <message>
        <source>Cannot read &quot;%1&quot;: %2.</source>
        <translation>„%1“ kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>Cannot read &quot;%1&quot; at %2 s: it is damaged there, or has changed since it was opened.</source>
        <translation>„%1“ kann bei %2 s nicht gelesen werden: Die Datei ist dort beschädigt oder wurde seit dem Öffnen geändert.</translation>
    </message>
    <message>
        <source>These tags could not be kept as they were in %1: %2.</source>
        <translation>Diese Tags konnten in %1 nicht unverändert übernommen werden: %2.</translation>
    </message>
    <message>
        <source>The channel layout could not be kept in %1.</source>
        <translation>Die Kanalbelegung konnte in %1 nicht übernommen werden.</translation>
    </message>
    <message>
        <source>The cue points could not be kept in %1.</source>
        <translation>Die Cue-Punkte konnten in %1 nicht übernommen werden.</translation>
    </message>
    <message>
        <source>The loop points could not be kept as they were in %1.</source>
        <translation>Die Loop-Punkte konnten in %1 nicht unverändert übernommen werden.</translation>
    </message>
    <message>
        <source>The broadcast (BWF) data could not be kept in %1.</source>
        <translation>Die Broadcast-Daten (BWF) konnten in %1 nicht übernommen werden.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein, nicht „%4“.</translation>
    </message>
    <message>
        <source>Writing &quot;%1&quot; would overwrite the source &quot;%2&quot;. Choose another name.</source>
        <translation>Das Schreiben von „%1“ würde die Quelle „%2“ überschreiben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Cannot make the folder &quot;%1&quot;: %2.</source>
        <translation>Der Ordner „%1“ kann nicht angelegt werden: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a text file.</source>
        <translation>„%1“ ist keine Textdatei.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 could be seconds or %4 frames. Write whole sample frames, without separators.</source>
        <translation>„%1“, Zeile %2: %3 könnte Sekunden oder %4 Frames bedeuten. Schreiben Sie ganze Sample-Frames ohne Trennzeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a frame from 0 to %4.</source>
        <translation>„%1“, Zeile %2: „%3“ ist kein Frame von 0 bis %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: expected a source frame and a target frame, but found &quot;%3&quot;.</source>
        <translation>„%1“, Zeile %2: Erwartet wurden ein Quell-Frame und ein Ziel-Frame, gefunden wurde „%3“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no time map: each line should have a source frame and a target frame.</source>
        <translation>„%1“ enthält keine Time-Map: Jede Zeile sollte einen Quell-Frame und einen Ziel-Frame enthalten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 looks like seconds, but a time map counts sample frames. Multiply by %4.</source>
        <translation>„%1“, Zeile %2: %3 sieht nach Sekunden aus, eine Time-Map zählt aber Sample-Frames. Multiplizieren Sie mit %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: the map runs backwards or stands still. Both frames must be above %3 and %4.</source>
        <translation>„%1“, Zeile %2: Die Time-Map läuft rückwärts oder steht still. Die beiden Frames müssen über %3 bzw. %4 liegen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: from source frame %3 to %4 the factor would be %5, but it must be from %6 to %7.</source>
        <translation>„%1“, Zeile %2: Von Quell-Frame %3 bis %4 wäre der Faktor %5, er muss aber zwischen %6 und %7 liegen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: source frame %3 is past the end of the recording, which has %4 frames.</source>
        <translation>„%1“, Zeile %2: Quell-Frame %3 liegt hinter dem Ende der Aufnahme, die %4 Frames hat.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: target frame %3 contradicts the length asked for, which is %4 frames.</source>
        <translation>„%1“, Zeile %2: Ziel-Frame %3 widerspricht der verlangten Länge von %4 Frames.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a listening test.</source>
        <translation>„%1“ ist kein Hörtest.</translation>
    </message>
    <message>
        <source>Overall quality</source>
        <translation>Gesamtqualität</translation>
    </message>
    <message>
        <source>Sharpness of attacks</source>
        <translation>Schärfe der Attacks</translation>
    </message>
    <message>
        <source>Clarity of tonal components</source>
        <translation>Klarheit der tonalen Anteile</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Poor</source>
        <translation>Dürftig</translation>
    </message>
    <message>
        <source>Fair</source>
        <translation>Ordentlich</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>Ausgezeichnet</translation>
    </message>
    <message>
        <source>Give at least one recording and one factor.</source>
        <translation>Geben Sie mindestens eine Aufnahme und einen Faktor an.</translation>
    </message>
    <message>
        <source>A test can have up to %1 trials.</source>
        <translation>Ein Test kann höchstens %1 Durchgänge haben.</translation>
    </message>
    <message>
        <source>There are fewer than two candidates for &quot;%1&quot; at ×%2. An outside file fits only the open recording and factor.</source>
        <translation>Für „%1“ bei ×%2 gibt es weniger als zwei Kandidaten. Eine externe Datei passt nur zur geöffneten Aufnahme und ihrem Faktor.</translation>
    </message>
    <message>
        <source>Choose from 2 to %1 candidates.</source>
        <translation>Wählen Sie 2 bis %1 Kandidaten.</translation>
    </message>
    <message>
        <source>Choose exactly two candidates.</source>
        <translation>Wählen Sie genau zwei Kandidaten.</translation>
    </message>
    <message>
        <source>Only selebi and selebi-plus can stretch live, not %1.</source>
        <translation>Nur selebi und selebi-plus können in Echtzeit dehnen, %1 nicht.</translation>
    </message>
    <message>
        <source>This stream takes blocks of %1 channels until it is finished.</source>
        <translation>Dieser Stream nimmt Blöcke mit der Kanalzahl %1 an, bis er abgeschlossen ist.</translation>
    </message>
    <message>
        <source>Only %1 frames of %2 channels are available.</source>
        <translation>Verfügbar sind nur %1 Frames mit der Kanalzahl %2.</translation>
    </message>
    <message>
        <source>Detection</source>
        <translation>Erkennung</translation>
    </message>
    <message>
        <source>θmag</source>
        <translation>θmag</translation>
    </message>
    <message>
        <source>Sound quieter than this share of the recent peak is never percussive. Raise it to ignore faint hits and noise.</source>
        <translation>Was leiser ist als dieser Anteil des letzten Spitzenwerts, gilt nie als perkussiv. Höhere Werte übergehen schwache Schläge und Rauschen.</translation>
    </message>
    <message>
        <source>θp low</source>
        <translation>θp unten</translation>
    </message>
    <message>
        <source>How far toward a steady tone the phase may behave and still count as a hit. Larger values mark more as percussive.</source>
        <translation>Wie sehr die Phase einem stehenden Ton ähneln darf, um noch als Schlag zu gelten. Höhere Werte stufen mehr als perkussiv ein.</translation>
    </message>
    <message>
        <source>θp high</source>
        <translation>θp oben</translation>
    </message>
    <message>
        <source>How far beyond a click the phase may behave and still count as a hit. Larger values let in more noise.</source>
        <translation>Wie weit die Phase über das Verhalten eines Klicks hinausgehen darf, um noch als Schlag zu gelten. Höhere Werte lassen mehr Rauschen durch.</translation>
    </message>
    <message>
        <source>Prominence</source>
        <translation>Prominenz</translation>
    </message>
    <message>
        <source>How far a peak of the ratio must stand above its surroundings to become an event. Lower it to find more.</source>
        <translation>Wie weit eine Spitze des Verhältnisses ihre Umgebung überragen muss, um zum Ereignis zu werden. Niedrigere Werte finden mehr.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>How many frames on each side go into the median that steadies the ratio. More hides brief peaks.</source>
        <translation>Wie viele Frames je Seite in den Median eingehen, der das Verhältnis glättet. Mehr Frames unterdrücken kurze Spitzen.</translation>
    </message>
    <message>
        <source>frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Longer windows keep bass and chords clearer; shorter ones follow fast changes. Rounded to a quick transform size.</source>
        <translation>Längere Fenster halten Bass und Akkorde klarer; kürzere folgen schnellen Änderungen. Wird auf eine schnell berechenbare Transformationsgröße gerundet.</translation>
    </message>
    <message>
        <source>Phase rule</source>
        <translation>Phasenregel</translation>
    </message>
    <message>
        <source>How new phases are made. PV locks them to spectral peaks; PVDR also follows them across frequency, which keeps attacks tighter.</source>
        <translation>Wie neue Phasen entstehen. PV koppelt sie an spektrale Spitzen; PVDR verfolgt sie auch entlang der Frequenz, was Attacks straffer hält.</translation>
    </message>
    <message>
        <source>SELEBI&apos;s forerunner: squeezes each hit&apos;s spectrogram in time before stretching. A reconstruction from a short description, which may differ from the original.</source>
        <translation>Der Vorläufer von SELEBI: staucht vor dem Dehnen das Spektrogramm jedes Schlags in der Zeit. Eine Rekonstruktion nach einer kurzen Beschreibung, die vom Original abweichen kann.</translation>
    </message>
    <message>
        <source>Squeezed spectrogram</source>
        <translation>Gestauchtes Spektrogramm</translation>
    </message>
    <message>
        <source>Transient threshold</source>
        <translation>Transientenschwelle</translation>
    </message>
    <message>
        <source>How fast the sound must turn percussive for a transient. Lower it to find more.</source>
        <translation>Wie schnell der Klang perkussiv werden muss, um als Transiente zu gelten. Niedrigere Werte finden mehr.</translation>
    </message>
    <message>
        <source>Phase randomness</source>
        <translation>Phasenstreuung</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>How much the phases of noisy sound are scattered, mostly above a factor of 1.5. More is less metallic, and quieter.</source>
        <translation>Wie stark die Phasen rauschhafter Anteile gestreut werden, vor allem über Faktor 1,5. Mehr klingt weniger metallisch und leiser.</translation>
    </message>
    <message>
        <source>Grades all of the sound as tone, noise or transient. Scatters the phases of noise, and gathers each hit into one frame. Suits voices and mixed material.</source>
        <translation>Stuft den gesamten Klang graduell als Ton, Rauschen oder Transiente ein. Streut die Phasen des Rauschens und bündelt jeden Schlag in einem Frame. Geeignet für Stimmen und gemischtes Material.</translation>
    </message>
    <message>
        <source>Tonalness</source>
        <translation>Tonhaftigkeit</translation>
    </message>
    <message>
        <source>Noisiness</source>
        <translation>Rauschhaftigkeit</translation>
    </message>
    <message>
        <source>Transientness</source>
        <translation>Impulshaftigkeit</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>The window in which the sound is split. Longer gives more of it to the harmonic part.</source>
        <translation>Das Fenster, in dem der Klang zerlegt wird. Ein längeres ordnet dem harmonischen Anteil mehr zu.</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonisch</translation>
    </message>
    <message>
        <source>Percussive</source>
        <translation>Perkussiv</translation>
    </message>
    <message>
        <source>Percussive grain</source>
        <translation>Perkussives Grain</translation>
    </message>
    <message>
        <source>The percussive part is cut into pieces this long. Shorter buzzes; longer stutters.</source>
        <translation>Der perkussive Anteil wird in Stücke dieser Länge geschnitten. Kürzere schnarren; längere stottern.</translation>
    </message>
    <message>
        <source>Splits the sound in two: a phase vocoder stretches the harmonic part, and very short grains the percussive part. Best up to about twice the length.</source>
        <translation>Zerlegt den Klang in zwei Teile: Ein Phasenvocoder dehnt den harmonischen Anteil, sehr kurze Grains den perkussiven. Am besten bis etwa zur doppelten Länge.</translation>
    </message>
    <message>
        <source>Harmonic mask</source>
        <translation>Harmonische Maske</translation>
    </message>
    <message>
        <source>Percussive mask</source>
        <translation>Perkussive Maske</translation>
    </message>
    <message>
        <source>There is no method &quot;%1&quot;. The methods are %2.</source>
        <translation>Es gibt kein Verfahren „%1“. Die Verfahren sind %2.</translation>
    </message>
    <message>
        <source>Onset threshold</source>
        <translation>Onset-Schwelle</translation>
    </message>
    <message>
        <source>How many times faster than usual the spectrum must grow for an onset. Lower it to find more.</source>
        <translation>Wievielmal schneller als üblich das Spektrum für einen Onset anwachsen muss. Niedrigere Werte finden mehr.</translation>
    </message>
    <message>
        <source>Window sizes</source>
        <translation>Fenstergrößen</translation>
    </message>
    <message>
        <source>How many window lengths there are, each half the last. More make onsets sharper, and rough up the notes that are held through them.</source>
        <translation>Wie viele Fensterlängen es gibt, jede halb so lang wie die vorige. Mehr machen Onsets schärfer und rauen Töne auf, die darüber hinweg gehalten werden.</translation>
    </message>
    <message>
        <source>Phase reset</source>
        <translation>Phasen-Reset</translation>
    </message>
    <message>
        <source>At an onset, whatever grows by this much keeps its original phase. Raise it to leave held notes alone; lower it for crisper hits.</source>
        <translation>Was bei einem Onset um so viel anwächst, behält seine ursprüngliche Phase. Höhere Werte schonen gehaltene Töne; niedrigere machen Schläge knackiger.</translation>
    </message>
    <message>
        <source>Halves its windows step by step toward each onset, and leaves the onset unstretched. Crisp on melodies and drums; held notes waver as hits pass.</source>
        <translation>Halbiert die Fenster schrittweise zu jedem Onset hin und lässt den Onset ungedehnt. Knackig bei Melodien und Drums; gehaltene Töne schwanken bei Schlägen.</translation>
    </message>
    <message>
        <source>%1 must be one of %2.</source>
        <translation>%1 muss einer dieser Werte sein: %2.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not %4.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht %4.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4.</source>
        <translation>%1 muss zwischen %2 und %3 liegen, nicht bei %4.</translation>
    </message>
    <message>
        <source>The classic phase vocoder with identity phase locking. Clear on held notes; smears drums.</source>
        <translation>Der klassische Phasenvocoder mit Identity Phase Locking. Klar bei gehaltenen Tönen; verschmiert Drums.</translation>
    </message>
    <message>
        <source>The phase vocoder done right: follows phase across time and frequency, and detects nothing.</source>
        <translation>Der „Phase Vocoder Done Right“: verfolgt die Phase über Zeit und Frequenz und kommt ohne Erkennung aus.</translation>
    </message>
    <message>
        <source>β</source>
        <translation>β</translation>
    </message>
    <message>
        <source>How many of the short windows at a hit overlap. Fewer is quicker and rougher; more is smoother.</source>
        <translation>Wie viele der kurzen Fenster sich bei einem Schlag überlappen. Weniger ist schneller und rauer; mehr ist glatter.</translation>
    </message>
    <message>
        <source>Finds the hits and shortens its windows around them, so that drums stay sharp and held notes stay clear.</source>
        <translation>Findet die Schläge und verkürzt um sie herum die Fenster, sodass Drums scharf und gehaltene Töne klar bleiben.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Attacks</source>
        <translation>Attacks</translation>
    </message>
    <message>
        <source>How readily a rise in the sound counts as an attack. Lower it if soft notes turn hard; raise it if ghost notes blur.</source>
        <translation>Wie leicht ein Anstieg im Klang als Attack gilt. Senken Sie den Wert, wenn weiche Töne hart werden; erhöhen Sie ihn, wenn Ghost Notes verwischen.</translation>
    </message>
    <message>
        <source>Attack length</source>
        <translation>Attack-Länge</translation>
    </message>
    <message>
        <source>How much of each hit is kept at its own speed. Longer keeps more of a drum&apos;s body; shorter disturbs held notes less.</source>
        <translation>Wie viel von jedem Schlag im Originaltempo bleibt. Länger erhält mehr vom Körper einer Trommel; kürzer stört gehaltene Töne weniger.</translation>
    </message>
    <message>
        <source>Selebi&apos;s own method: copies each attack as it was, and stretches the rest at three resolutions.</source>
        <translation>Selebis eigenes Verfahren: kopiert jeden Attack unverändert und dehnt den Rest in drei Auflösungen.</translation>
    </message>
    <message>
        <source>Time median</source>
        <translation>Zeitmedian</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Trennung</translation>
    </message>
    <message>
        <source>A sound must last over half of this to count as a tone. Longer counts more of the sound as percussive.</source>
        <translation>Ein Klang muss länger als die Hälfte hiervon dauern, um als Ton zu gelten. Länger stuft mehr als perkussiv ein.</translation>
    </message>
    <message>
        <source>Frequency median</source>
        <translation>Frequenzmedian</translation>
    </message>
    <message>
        <source>A sound must spread over half of this to count as a hit. Wider counts more of the sound as tonal.</source>
        <translation>Ein Klang muss breiter als die Hälfte hiervon sein, um als Schlag zu gelten. Breiter stuft mehr als tonal ein.</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Plays and exports one part of the sound alone.</source>
        <translation>Spielt und exportiert nur einen Anteil des Klangs.</translation>
    </message>
    <message>
        <source>All parts</source>
        <translation>Alle Anteile</translation>
    </message>
    <message>
        <source>Sine threshold</source>
        <translation>Sinusschwelle</translation>
    </message>
    <message>
        <source>How tonal a sound must be to start counting as a sine. Lower it if notes turn breathy; raise it if noise rings.</source>
        <translation>Wie tonal ein Klang sein muss, um als Sinus zu zählen. Senken Sie den Wert, wenn Töne hauchig werden; erhöhen Sie ihn, wenn Rauschen klingelt.</translation>
    </message>
    <message>
        <source>How percussive the rest must be to start counting as a transient. Lower it to leave more of each hit unstretched.</source>
        <translation>Wie perkussiv der Rest sein muss, um als Transiente zu zählen. Niedrigere Werte lassen mehr von jedem Schlag ungedehnt.</translation>
    </message>
    <message>
        <source>Sines</source>
        <translation>Sinustöne</translation>
    </message>
    <message>
        <source>Transients</source>
        <translation>Transienten</translation>
    </message>
    <message>
        <source>Burst level</source>
        <translation>Burst-Pegel</translation>
    </message>
    <message>
        <source>How loud a transient must be, against the noise around it, to be placed unstretched. Fainter ones are stretched with that noise.</source>
        <translation>Wie laut eine Transiente gegenüber dem umgebenden Rauschen sein muss, um ungedehnt eingesetzt zu werden. Schwächere werden mit dem Rauschen gedehnt.</translation>
    </message>
    <message>
        <source>Noise window</source>
        <translation>Rauschfenster</translation>
    </message>
    <message>
        <source>Longer makes the noise smoother; shorter follows its quick changes.</source>
        <translation>Ein längeres macht das Rauschen glatter; ein kürzeres folgt seinen schnellen Änderungen.</translation>
    </message>
    <message>
        <source>Noise smoothing</source>
        <translation>Rauschglättung</translation>
    </message>
    <message>
        <source>The width over which the noise&apos;s spectrum is averaged. More stops long stretches ringing; 0 keeps every detail.</source>
        <translation>Die Breite, über die das Rauschspektrum gemittelt wird. Mehr verhindert Klingeln bei starker Dehnung; 0 erhält jedes Detail.</translation>
    </message>
    <message>
        <source>Splits the sound into sines, transients and noise, and makes the noise anew. Suits rain, crowds and effects, also at very large factors.</source>
        <translation>Zerlegt den Klang in Sinustöne, Transienten und Rauschen und erzeugt das Rauschen neu. Geeignet für Regen, Menschenmengen und Effekte, auch bei sehr großen Faktoren.</translation>
    </message>
    <message>
        <source>Sine mask</source>
        <translation>Sinusmaske</translation>
    </message>
    <message>
        <source>Transient mask</source>
        <translation>Transientenmaske</translation>
    </message>
    <message>
        <source>Noise mask</source>
        <translation>Rauschmaske</translation>
    </message>
    <message>
        <source>The audio must have %1 to %2 channels, not %3.</source>
        <translation>Das Audio muss %1 bis %2 Kanäle haben, nicht %3.</translation>
    </message>
    <message>
        <source>The sample rate must be from %1 to %2 Hz, not %3.</source>
        <translation>Die Abtastrate muss zwischen %1 und %2 Hz liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>The number of threads must be from %1 to %2, not %3.</source>
        <translation>Die Zahl der Threads muss zwischen %1 und %2 liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>The time map is for %1 frames, but the audio has %2.</source>
        <translation>Die Time-Map gilt für %1 Frames, das Audio hat aber %2.</translation>
    </message>
    <message>
        <source>An event&apos;s rate must be from 0 to 1, not %1.</source>
        <translation>Die Rate eines Ereignisses muss zwischen 0 und 1 liegen, nicht bei %1.</translation>
    </message>
    <message>
        <source>There is no room on disk to keep this result (%1 MB), so it is computed as it plays.</source>
        <translation>Auf dem Datenträger ist kein Platz für dieses Ergebnis (%1 MB), daher wird es während der Wiedergabe berechnet.</translation>
    </message>
    <message>
        <source>The sound device &quot;%1&quot; is busy or has been unplugged.</source>
        <translation>Das Audiogerät „%1“ ist belegt oder wurde getrennt.</translation>
    </message>
    <message>
        <source>The sound device &quot;%1&quot; cannot be opened: %2</source>
        <translation>Das Audiogerät „%1“ kann nicht geöffnet werden: %2</translation>
    </message>
    <message>
        <source>The sound system cannot be started: %1</source>
        <translation>Das Audiosystem kann nicht gestartet werden: %1</translation>
    </message>
    <message>
        <source>No sound device was found.</source>
        <translation>Es wurde kein Audiogerät gefunden.</translation>
    </message>
    <message>
        <source>The sound device &quot;%1&quot; is not connected, or another program is using it.</source>
        <translation>Das Audiogerät „%1“ ist nicht angeschlossen oder wird von einem anderen Programm verwendet.</translation>
    </message>
    <message>
        <source>The sound device stopped working. It may have been unplugged.</source>
        <translation>Das Audiogerät ist ausgefallen. Möglicherweise wurde es getrennt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not Unicode text. Save it as UTF-8.</source>
        <translation>„%1“ ist kein Unicode-Text. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: it is not valid JSON at line %2.</source>
        <translation>„%1“ ist beschädigt: kein gültiges JSON in Zeile %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: it is nested more than %2 deep, or has an object with more than %3 members.</source>
        <translation>„%1“ ist beschädigt: Die Datei ist mehr als %2 Ebenen tief verschachtelt oder enthält ein Objekt mit mehr als %3 Elementen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; uses the method or setting &quot;%2&quot;, which this release of Selebi does not have.</source>
        <translation>„%1“ verwendet das Verfahren oder die Einstellung „%2“, was diese Version von Selebi nicht kennt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: %2 is missing.</source>
        <translation>„%1“ ist beschädigt: %2 fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: %2 has more than %3 entries.</source>
        <translation>„%1“ ist beschädigt: %2 hat mehr als %3 Einträge.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: %2 is %3, where %4 is expected.</source>
        <translation>„%1“ ist beschädigt: %2 ist %3, erwartet wird %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is from a newer release of Selebi (format version %2; this release reads up to %3). Update Selebi to open it.</source>
        <translation>„%1“ stammt aus einer neueren Version von Selebi (Formatversion %2; diese Version liest bis %3). Aktualisieren Sie Selebi, um die Datei zu öffnen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a file of Selebi presets.</source>
        <translation>„%1“ ist keine Datei mit Selebi-Presets.</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Drums</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Dense mix</source>
        <translation>Dichter Mix</translation>
    </message>
    <message>
        <source>Sustained tones</source>
        <translation>Gehaltene Töne</translation>
    </message>
    <message>
        <source>Defaults</source>
        <translation>Standardwerte</translation>
    </message>
    <message>
        <source>Paper defaults</source>
        <translation>Werte der Publikation</translation>
    </message>
    <message>
        <source>A project holds at most %1 candidates.</source>
        <translation>Ein Projekt fasst höchstens %1 Kandidaten.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a Selebi project.</source>
        <translation>„%1“ ist kein Selebi-Projekt.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is not valid Unicode, so a project cannot refer to it. Rename the file.</source>
        <translation>Der Name „%1“ ist kein gültiges Unicode, daher kann ein Projekt nicht darauf verweisen. Benennen Sie die Datei um.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged. %2</source>
        <translation>„%1“ ist beschädigt. %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged: two candidates have the id %2.</source>
        <translation>„%1“ ist beschädigt: Zwei Kandidaten haben die ID %2.</translation>
    </message>
    <message>
        <source>Select a method to apply to the files.</source>
        <translation>Wählen Sie ein Verfahren, das auf die Dateien angewendet werden soll.</translation>
    </message>
    <message>
        <source>The selection holds no audio.</source>
        <translation>Die Auswahl enthält kein Audio.</translation>
    </message>
    <message>
        <source>The trim from frame %1 to %2 holds no audio.</source>
        <translation>Der Zuschnitt von Frame %1 bis %2 enthält kein Audio.</translation>
    </message>
    <message>
        <source>With this pitch shift the sound would be stretched by %1, but the factor must be from %2 to %3.</source>
        <translation>Mit dieser Tonhöhenänderung würde der Klang um den Faktor %1 gedehnt, er muss aber zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>For this recording the duration must be from %1 to %2 s, not %3.</source>
        <translation>Für diese Aufnahme muss die Dauer zwischen %1 und %2 s liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>A length of %1 frames is beyond the limit of %2.</source>
        <translation>Eine Länge von %1 Frames überschreitet die Grenze von %2.</translation>
    </message>
    <message>
        <source>The time map does not move forward at source frame %1.</source>
        <translation>Die Time-Map schreitet bei Quell-Frame %1 nicht voran.</translation>
    </message>
    <message>
        <source>The time map stretches by %1 before source frame %2; the factor must be from %3 to %4.</source>
        <translation>Die Time-Map dehnt vor Quell-Frame %2 um den Faktor %1; er muss zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>The stretch factor must be from %1 to %2, not %3.</source>
        <translation>Der Dehnungsfaktor muss zwischen %1 und %2 liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>The tempo must be from %1 to %2 BPM, not %3.</source>
        <translation>Das Tempo muss zwischen %1 und %2 BPM liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>A beat or a bar must have %1 to %2 parts, not %3.</source>
        <translation>Ein Beat oder ein Takt muss %1 bis %2 Teile haben, nicht %3.</translation>
    </message>
    <message>
        <source>The grid must start from frame %1 to %2, not at %3.</source>
        <translation>Das Raster muss zwischen Frame %1 und %2 beginnen, nicht bei %3.</translation>
    </message>
    <message>
        <source>The warp marker at frame %1 is past the end of the recording, which has %2 frames.</source>
        <translation>Der Warp-Marker bei Frame %1 liegt hinter dem Ende der Aufnahme, die %2 Frames hat.</translation>
    </message>
    <message>
        <source>The pitch must be from %1 to %2 semitones, not %3.</source>
        <translation>Die Tonhöhe muss zwischen %1 und %2 Halbtönen liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>There may be %1 to %2 warp markers, not %3.</source>
        <translation>Erlaubt sind %1 bis %2 Warp-Marker, nicht %3.</translation>
    </message>
    <message>
        <source>Quantising needs a beat grid: set the tempo first.</source>
        <translation>Das Quantisieren braucht ein Taktraster: Legen Sie zuerst das Tempo fest.</translation>
    </message>
    <message>
        <source>Strength and swing must be from 0 to 1.</source>
        <translation>Stärke und Swing müssen zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
        <source>The file was written as %1 and not as %2, since its name asks for that.</source>
        <translation>Die Datei wurde als %1 und nicht als %2 geschrieben, weil ihr Name das verlangt.</translation>
    </message>
    <message>
        <source>The recording has changed since the project was saved, so markers and edits may be out of place. %1</source>
        <translation>Die Aufnahme hat sich seit dem Speichern des Projekts geändert. Marker und Bearbeitungen können deshalb an falscher Stelle liegen. %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a time, such as 1:02.5, nor bars, beats and lines of this grid, such as 5.1.1.</source>
        <translation>„%1“ ist weder eine Zeit wie 1:02,5 noch eine Angabe in Takten, Beats und Linien dieses Rasters wie 5.1.1.</translation>
    </message>
    <message>
        <source>Counting in bars needs a tempo: set the tempo first.</source>
        <translation>Zum Zählen in Takten fehlt das Tempo: Legen Sie es zuerst fest.</translation>
    </message>
    <message>
        <source>Peaks were turned down by up to %1 dB, to a true peak of %2 dB. The overall level fell by %3 dB.</source>
        <translation>Spitzen wurden um bis zu %1 dB auf einen True Peak von %2 dB abgesenkt. Der Gesamtpegel sank um %3 dB.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; starts at source frame %2, but the recording has only %3 frames.</source>
        <translation>„%1“ beginnt bei Quell-Frame %2, aber die Aufnahme hat nur %3 Frames.</translation>
    </message>
    <message>
        <source>Events at</source>
        <translation>Ereignisse bei</translation>
    </message>
    <message>
        <source>Attacks moves each peak of the ratio to its hit, and drops those that have none. Peaks leaves every one where it is, often ahead of the hit, as the paper does.</source>
        <translation>„Attacks“ verschiebt jede Spitze des Verhältnisses zu ihrem Schlag und verwirft die ohne Schlag. „Spitzen“ lässt wie im Artikel jede, wo sie ist, oft vor dem Schlag.</translation>
    </message>
    <message>
        <source>Peaks (paper)</source>
        <translation>Spitzen (Artikel)</translation>
    </message>
    <message>
        <source>Its sample rate is %1 Hz, where the project&apos;s recording had %2 Hz.</source>
        <translation>Ihre Abtastrate ist %1 Hz, die der Aufnahme des Projekts war %2 Hz.</translation>
    </message>
    <message>
        <source>It lasts %1 s, where the project&apos;s recording lasted %2 s.</source>
        <translation>Sie dauert %1 s, die Aufnahme des Projekts dauerte %2 s.</translation>
    </message>
    <message>
        <source>Its number of channels is %1, where the project&apos;s recording had %2.</source>
        <translation>Ihre Kanalzahl ist %1, die der Aufnahme des Projekts war %2.</translation>
    </message>
    <message>
        <source>It is as long as the project&apos;s recording, but sounds different.</source>
        <translation>Sie ist so lang wie die Aufnahme des Projekts, klingt aber anders.</translation>
    </message>
    <message>
        <source>It lasts %1 s, but the project&apos;s edits reach to %2 s.</source>
        <translation>Sie dauert %1 s, aber die Bearbeitungen des Projekts reichen bis %2 s.</translation>
    </message>
    <message>
        <source>The project&apos;s recording was named &quot;%1&quot;, and the project holds nothing else to know it by.</source>
        <translation>Die Aufnahme des Projekts hieß „%1“, und das Projekt enthält sonst nichts, woran sie zu erkennen wäre.</translation>
    </message>
    <message>
        <source>The loop from frame %1 is too short to close at its pitch, and is out of tune by about %2 cents.</source>
        <translation>Der Loop ab Frame %1 ist zu kurz, um sich in seiner Tonhöhe zu schließen, und ist um etwa %2 Cent verstimmt.</translation>
    </message>
    <message>
        <source>The loop from frame %1 ends so soon after another that it may click.</source>
        <translation>Der Loop ab Frame %1 endet so kurz nach einem anderen, dass er knacken kann.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a format that may be misread without ffmpeg. Install the package ffmpeg to be sure of it.</source>
        <translation>„%1“ hat ein Format, das ohne ffmpeg falsch gelesen werden kann. Installieren Sie das Paket ffmpeg, um sicherzugehen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged in places, which were passed over. The other %2 s were read.</source>
        <translation>„%1“ ist stellenweise beschädigt; diese Stellen wurden übersprungen. Die übrigen %2 s wurden gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is damaged, first at %2 s. In all, %3 s were replaced by silence.</source>
        <translation>„%1“ ist beschädigt, zuerst bei %2 s. Insgesamt wurden %3 s durch Stille ersetzt.</translation>
    </message>
    <message>
        <source>These tags were left out, because they may not be true of the new sound: %1.</source>
        <translation>Diese Tags wurden weggelassen, weil sie auf den neuen Klang nicht mehr zutreffen könnten: %1.</translation>
    </message>
    <message>
        <source>Cue points, loops or chapters outside the exported part were left out (%1).</source>
        <translation>Cue-Punkte, Loops oder Kapitel außerhalb des exportierten Teils wurden weggelassen (%1).</translation>
    </message>
    <message>
        <source>The texts or lengths of the cue points could not be kept as they were in %1.</source>
        <translation>Die Texte oder Längen der Cue-Punkte konnten in %1 nicht unverändert übernommen werden.</translation>
    </message>
    <message>
        <source>The root note and tuning could not be kept in %1.</source>
        <translation>Grundton und Stimmung konnten in %1 nicht übernommen werden.</translation>
    </message>
    <message>
        <source>The chapters could not be kept as they were in %1.</source>
        <translation>Die Kapitel konnten in %1 nicht unverändert übernommen werden.</translation>
    </message>
    <message>
        <source>The cover art could not be kept in %1.</source>
        <translation>Das Coverbild konnte in %1 nicht übernommen werden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in a format that Selebi reads by itself. Install the package ffmpeg, which reads many more, and try again.</source>
        <translation>„%1“ hat kein Format, das Selebi selbst liest. Installieren Sie das Paket ffmpeg, das viele weitere liest, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>A tempo needs at least two beats.</source>
        <translation>Für ein Tempo sind mindestens zwei Schläge nötig.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is one of the stems already.</source>
        <translation>„%1“ gehört bereits zu den Stems.</translation>
    </message>
    <message>
        <source>A recording can have up to %1 further stems.</source>
        <translation>Eine Aufnahme kann bis zu %1 weitere Stems haben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no longer there.</source>
        <translation>„%1“ ist nicht mehr vorhanden.</translation>
    </message>
    <message>
        <source>A stem could not be opened. %1 It stays in the project, unheard, until you locate or remove it.</source>
        <translation>Ein Stem konnte nicht geöffnet werden. %1 Er bleibt stumm im Projekt, bis Sie ihn suchen oder entfernen.</translation>
    </message>
    <message>
        <source>A beat must lie within the recording.</source>
        <translation>Ein Beat muss innerhalb der Aufnahme liegen.</translation>
    </message>
    <message>
        <source>There is a beat here already.</source>
        <translation>Hier liegt bereits ein Beat.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a frequency multiplier from %4 to %5.</source>
        <translation>„%1“, Zeile %2: „%3“ ist kein Frequenzfaktor zwischen %4 und %5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: &quot;%3&quot; is not a number of semitones from %4 to %5.</source>
        <translation>„%1“, Zeile %2: „%3“ ist keine Zahl von Halbtönen zwischen %4 und %5.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: expected a source frame and a pitch, but found &quot;%3&quot;.</source>
        <translation>„%1“, Zeile %2: Erwartet wurden ein Quell-Frame und eine Tonhöhe, gefunden wurde „%3“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds no pitch map: each line should have a source frame and a pitch.</source>
        <translation>„%1“ enthält keine Pitch-Map: Jede Zeile braucht einen Quell-Frame und eine Tonhöhe.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, line %2: %3 looks like seconds, but a pitch map counts sample frames. Multiply by %4.</source>
        <translation>„%1“, Zeile %2: %3 sieht nach Sekunden aus, eine Pitch-Map zählt aber Sample-Frames. Multiplizieren Sie mit %4.</translation>
    </message>
    <message>
        <source>Near voice</source>
        <translation>Nahe Stimme</translation>
    </message>
    <message>
        <source>Natural noise</source>
        <translation>Natürliches Rauschen</translation>
    </message>
    <message>
        <source>Between attacks</source>
        <translation>Zwischen den Attacks</translation>
    </message>
    <message>
        <source>Hit body</source>
        <translation>Schlagkörper</translation>
    </message>
    <message>
        <source>How much of a hit is kept at its own speed where no voice or other moving sound is held across it. At 0, drums grow longer with the music.</source>
        <translation>Wie viel eines Schlags sein eigenes Tempo behält, wo keine Stimme und kein anderer bewegter Klang darüber liegt. Bei 0 werden die Trommeln mit der Musik länger.</translation>
    </message>
    <message>
        <source>Keeps a voice or wind instrument that sounds alone from turning distant. It leaves mixes as they are. Lower it if a voice turns buzzy.</source>
        <translation>Verhindert, dass eine Stimme oder ein Blasinstrument, das allein klingt, in die Ferne rückt. Mischungen bleiben, wie sie sind. Verringern Sie den Wert, wenn eine Stimme schnarrt.</translation>
    </message>
    <message>
        <source>Keeps hiss, rain and reverberation from ringing when they are stretched. Turn it off if cymbals or strings turn breathy.</source>
        <translation>Verhindert, dass Rauschen, Regen und Hall beim Dehnen metallisch klingen. Schalten Sie es aus, wenn Becken oder Streicher hauchig werden.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>A stem must have the rate and length of its piece, and no more channels.</source>
        <translation>Ein Stem muss die Abtastrate und die Länge seines Stücks haben und darf nicht mehr Kanäle haben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a sample rate of %2 Hz, but &quot;%3&quot; has %4 Hz. The stems of a piece must have one rate.</source>
        <translation>„%1“ hat eine Abtastrate von %2 Hz, „%3“ aber %4 Hz. Die Stems eines Stücks müssen dieselbe Abtastrate haben.</translation>
    </message>
    <message>
        <source>%1 BPM, from the tags</source>
        <translation>%1 BPM laut Tags</translation>
    </message>
    <message>
        <source>%1 BPM, from the ACID data</source>
        <translation>%1 BPM laut ACID-Daten</translation>
    </message>
    <message>
        <source>%1 BPM, from the name</source>
        <translation>%1 BPM laut Name</translation>
    </message>
    <message>
        <source>%1 BPM, from the sound</source>
        <translation>%1 BPM laut Klang</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was skipped: no tempo was found in its tags, its name or its sound.</source>
        <translation>„%1“ wurde übersprungen: Weder in den Tags noch im Namen oder im Klang wurde ein Tempo gefunden.</translation>
    </message>
    <message>
        <source>The formant shift must be from %1 to %2 semitones, not %3.</source>
        <translation>Die Formantverschiebung muss zwischen %1 und %2 Halbtönen liegen, nicht bei %3.</translation>
    </message>
    <message>
        <source>A pitch curve may have %1 points, not %2.</source>
        <translation>Eine Tonhöhenkurve darf %1 Punkte haben, nicht %2.</translation>
    </message>
    <message>
        <source>The pitch curve does not move forward at source frame %1.</source>
        <translation>Die Tonhöhenkurve läuft bei Quell-Frame %1 nicht vorwärts.</translation>
    </message>
    <message>
        <source>At source frame %1 the pitch curve is at %2 semitones, and with the transposition at %3. Both must be from %4 to %5.</source>
        <translation>Bei Quell-Frame %1 liegt die Tonhöhenkurve bei %2 Halbtönen, mit der Transposition bei %3. Beides muss zwischen %4 und %5 liegen.</translation>
    </message>
    <message>
        <source>This system allows no file named &quot;%1&quot;. &quot;%2&quot; would do.</source>
        <translation>Dieses System erlaubt keine Datei namens „%1“. „%2“ wäre möglich.</translation>
    </message>
</context>
<context>
    <name>Demos</name>
    <message>
        <source>Drum Loop</source>
        <translation>Drumloop</translation>
    </message>
    <message>
        <source>Tabla</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Beat and Bass</source>
        <translation>Beat und Bass</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Japanese (needs a font such as Noto Sans CJK)</source>
        <translation>Japanisch (braucht eine Schrift wie Noto Sans CJK)</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Time-stretch audio without smearing its drums.</source>
        <translation>Time-Stretching für Audio, ohne die Drums zu verschmieren.</translation>
    </message>
    <message>
        <source>A recording or a project.</source>
        <translation>Eine Aufnahme oder ein Projekt.</translation>
    </message>
</context>
<context>
    <name>MusicalTime</name>
    <message>
        <source>bars|bar</source>
        <extracomment>Words that may follow a typed length, between bars. The longer of two comes first.</extracomment>
        <translation>Takte|Takt</translation>
    </message>
    <message>
        <source>beats|beat</source>
        <translation>Schläge|Schlag</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>%1 already exists.</source>
        <translation>%1 ist bereits vorhanden.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Recordings and projects</source>
        <translation>Aufnahmen und Projekte</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>This cannot be written as a .%1 file. Write %2 instead?</source>
        <translation>Dies lässt sich nicht als .%1-Datei schreiben. Stattdessen %2 schreiben?</translation>
    </message>
    <message>
        <source>Write It</source>
        <translation>Schreiben</translation>
    </message>
</context>
<context>
    <name>selebi::AbxBoard</name>
    <message>
        <source>X is &amp;A</source>
        <translation>X ist &amp;A</translation>
    </message>
    <message>
        <source>X is &amp;B</source>
        <translation>X ist &amp;B</translation>
    </message>
</context>
<context>
    <name>selebi::Analysis</name>
    <message>
        <source>Add a method to the comparison to see this.</source>
        <translation>Fügen Sie dem Vergleich ein Verfahren hinzu, um dies zu sehen.</translation>
    </message>
    <message>
        <source>Zoom in to see this.</source>
        <translation>Vergrößern Sie die Ansicht, um dies zu sehen.</translation>
    </message>
    <message>
        <source>Compression rate</source>
        <translation>Kompressionsrate</translation>
    </message>
    <message>
        <source>%1 follows no events.</source>
        <translation>%1 verwendet keine Ereignisse.</translation>
    </message>
    <message>
        <source>%1 has no windows to show.</source>
        <translation>%1 hat keine Fenster zum Anzeigen.</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
</context>
<context>
    <name>selebi::BarRuler</name>
    <message>
        <source>Bars and beats</source>
        <translation>Takte und Beats</translation>
    </message>
</context>
<context>
    <name>selebi::BatchDialog</name>
    <message>
        <source>Apply to &amp;Many Files…</source>
        <translation>Auf &amp;mehrere Dateien anwenden…</translation>
    </message>
    <message>
        <source>&amp;All Candidates…</source>
        <translation>&amp;Alle Kandidaten…</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Re&amp;place files of the same name</source>
        <translation>&amp;Gleichnamige Dateien ersetzen</translation>
    </message>
    <message>
        <source>Apply to Many Files</source>
        <translation>Auf mehrere Dateien anwenden</translation>
    </message>
    <message>
        <source>Export All Candidates</source>
        <translation>Alle Kandidaten exportieren</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>&amp;Add Files…</source>
        <translation>Dateien &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>As the source</source>
        <translation>Wie die Quelle</translation>
    </message>
    <message>
        <source>Otherwise a name that is taken gets a number. A source is never replaced.</source>
        <translation>Andernfalls erhält ein schon vergebener Name eine Nummer. Eine Quelle wird nie ersetzt.</translation>
    </message>
    <message>
        <source>F&amp;older</source>
        <translation>&amp;Ordner</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Bit depth</source>
        <translation>&amp;Bittiefe</translation>
    </message>
    <message>
        <source>Each candidate is written under the recording&apos;s name and its own.</source>
        <translation>Jeder Kandidat wird unter dem Namen der Aufnahme und seinem eigenen gespeichert.</translation>
    </message>
    <message>
        <source>Each file gets %1 at %2, with the present pitch and loop settings. Markers, trim and event edits stay with the open recording.</source>
        <translation>Jede Datei wird mit %1 bei %2 bearbeitet, mit den aktuellen Tonhöhen- und Loop-Einstellungen. Marker, Zuschnitt und bearbeitete Ereignisse gelten nur für die geöffnete Aufnahme.</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Nicht geschrieben</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Wird geschrieben…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stoppen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>%1 of %2 written, %3 failed</source>
        <translation>%1 von %2 geschrieben, %3 fehlgeschlagen</translation>
    </message>
    <message>
        <source>Add files, or drop files and folders here.</source>
        <translation>Fügen Sie Dateien hinzu oder ziehen Sie Dateien und Ordner hierher.</translation>
    </message>
    <message>
        <source>Files are still being written.</source>
        <translation>Es werden noch Dateien geschrieben.</translation>
    </message>
    <message>
        <source>If you stop, those that are finished are kept.</source>
        <translation>Wenn Sie stoppen, bleiben die fertigen erhalten.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Before any limiting or lowering. A file holds up to 0 dB.</source>
        <translation>Vor dem Begrenzen oder Absenken. Eine Datei fasst bis zu 0 dB.</translation>
    </message>
    <message>
        <source>&amp;High peaks</source>
        <translation>Hohe S&amp;pitzen</translation>
    </message>
    <message>
        <source>Export Stems</source>
        <translation>Stems exportieren</translation>
    </message>
    <message>
        <source>Bring each to one &amp;tempo:</source>
        <translation>Alle auf ein &amp;Tempo bringen:</translation>
    </message>
    <message>
        <source>A file&apos;s own tempo is taken from its tags, else its name, else its sound.</source>
        <translation>Das eigene Tempo einer Datei stammt aus ihren Tags, sonst aus ihrem Namen, sonst aus ihrem Klang.</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The files are ste&amp;ms of one piece</source>
        <translation>Die Dateien sind Ste&amp;ms eines Stücks</translation>
    </message>
    <message>
        <source>All get the same events, timing and gain, so that the results still add up.</source>
        <translation>Alle erhalten dieselben Ereignisse, dasselbe Timing und denselben Pegel, sodass die Ergebnisse weiterhin zusammenpassen.</translation>
    </message>
    <message>
        <source>Each stem is written under its own name with %1, muted or not. All get the same gain, so that they add up to the whole.</source>
        <translation>Jeder Stem wird mit %1 unter seinem eigenen Namen geschrieben, auch wenn er stummgeschaltet ist. Alle erhalten dieselbe Verstärkung, sodass sie zusammen das Ganze ergeben.</translation>
    </message>
    <message>
        <source>the factor that its tempo needs</source>
        <translation>dem Faktor, den ihr Tempo erfordert,</translation>
    </message>
    <message>
        <source>Was %1</source>
        <translation>Vorher %1</translation>
    </message>
</context>
<context>
    <name>selebi::BeatCorrections</name>
    <message>
        <source>Sho&amp;w the Beats</source>
        <translation>Beats an&amp;zeigen</translation>
    </message>
    <message>
        <source>&amp;Previous Beat</source>
        <translation>&amp;Vorheriger Beat</translation>
    </message>
    <message>
        <source>&amp;Next Beat</source>
        <translation>&amp;Nächster Beat</translation>
    </message>
    <message>
        <source>&amp;Add Beat at Playhead</source>
        <translation>Beat an &amp;Abspielposition hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Delete Beat</source>
        <translation>Beat &amp;löschen</translation>
    </message>
    <message>
        <source>Move Beat 5 ms &amp;Earlier</source>
        <translation>Beat 5 ms &amp;früher</translation>
    </message>
    <message>
        <source>Move Beat 5 ms &amp;Later</source>
        <translation>Beat 5 ms s&amp;päter</translation>
    </message>
    <message>
        <source>Move Beat &amp;Back to a Hit</source>
        <translation>Beat zurü&amp;ck auf einen Schlag</translation>
    </message>
    <message>
        <source>Move Beat &amp;On to a Hit</source>
        <translation>Beat &amp;weiter auf einen Schlag</translation>
    </message>
    <message>
        <source>Make It the Fi&amp;rst of a Bar</source>
        <translation>Zur &amp;Eins des Takts machen</translation>
    </message>
    <message>
        <source>&amp;Count Bars from Here On</source>
        <translation>&amp;Takte ab hier zählen</translation>
    </message>
    <message>
        <source>There are no beats in the selection.</source>
        <translation>Die Auswahl enthält keine Beats.</translation>
    </message>
    <message>
        <source>&amp;Half as Many Beats</source>
        <translation>&amp;Halb so viele Beats</translation>
    </message>
    <message>
        <source>Halve the Beats</source>
        <translation>Beats halbieren</translation>
    </message>
    <message>
        <source>&amp;Twice as Many Beats</source>
        <translation>&amp;Doppelt so viele Beats</translation>
    </message>
    <message>
        <source>Double the Beats</source>
        <translation>Beats verdoppeln</translation>
    </message>
    <message>
        <source>In the selection, or else everywhere.</source>
        <translation>In der Auswahl, sonst überall.</translation>
    </message>
    <message>
        <source>Shift b&amp;y Half a Beat</source>
        <translation>&amp;Um einen halben Beat verschieben</translation>
    </message>
    <message>
        <source>Shift by Half a Beat</source>
        <translation>Um einen halben Beat verschieben</translation>
    </message>
    <message>
        <source>Delete Beats</source>
        <translation>Beats löschen</translation>
    </message>
    <message>
        <source>Remo&amp;ve All Beats</source>
        <translation>Alle Beats entfe&amp;rnen</translation>
    </message>
    <message>
        <source>Remo&amp;ve Beats in Selection</source>
        <translation>Beats in der Auswahl entfe&amp;rnen</translation>
    </message>
    <message>
        <source>Move Beat</source>
        <translation>Beat verschieben</translation>
    </message>
    <message>
        <source>There is no hit between this beat and its neighbour.</source>
        <translation>Zwischen diesem Beat und seinem Nachbarn liegt kein Schlag.</translation>
    </message>
    <message>
        <source>Add Beat</source>
        <translation>Beat hinzufügen</translation>
    </message>
    <message>
        <source>Delete Beat</source>
        <translation>Beat löschen</translation>
    </message>
    <message>
        <source>Set the First Beat of a Bar</source>
        <translation>Eins des Takts festlegen</translation>
    </message>
    <message>
        <source>Change Beats per Bar</source>
        <translation>Beats pro Takt ändern</translation>
    </message>
</context>
<context>
    <name>selebi::BeatLane</name>
    <message>
        <source>Beats</source>
        <translation>Beats</translation>
    </message>
    <message>
        <source>played at %1 BPM</source>
        <translation>mit %1 BPM gespielt</translation>
    </message>
    <message>
        <source>played at %1 to %2 BPM</source>
        <translation>mit %1 bis %2 BPM gespielt</translation>
    </message>
    <message>
        <source>beat: drag it; double-click to add or delete one</source>
        <translation>Beat: ziehen; Doppelklick fügt hinzu oder löscht</translation>
    </message>
    <message>
        <source>zoom in to correct the beats</source>
        <translation>hineinzoomen, um die Beats zu korrigieren</translation>
    </message>
    <message>
        <source>tempo of the result</source>
        <translation>Tempo des Ergebnisses</translation>
    </message>
    <message>
        <source>bar of another length</source>
        <translation>Takt mit anderer Länge</translation>
    </message>
    <message>
        <source>no beat</source>
        <translation>kein Beat</translation>
    </message>
    <message>
        <source>beat %1, played at %2 BPM</source>
        <translation>Beat %1, mit %2 BPM gespielt</translation>
    </message>
</context>
<context>
    <name>selebi::BeatPanel</name>
    <message>
        <source>Beats</source>
        <translation>Beats</translation>
    </message>
    <message>
        <source>Beats per Bar</source>
        <translation>Beats pro Takt</translation>
    </message>
    <message>
        <source>In the selection, or else everywhere.</source>
        <translation>In der Auswahl, sonst überall.</translation>
    </message>
    <message>
        <source>Count, per bar</source>
        <extracomment>Halving or doubling the beats, and their number in a bar. Room for 14 letters.</extracomment>
        <translation>Zahl, pro Takt</translation>
    </message>
    <message>
        <source>Steady Tempo</source>
        <translation>Festes Tempo</translation>
    </message>
    <message>
        <source>In beats per minute.</source>
        <translation>In Beats pro Minute.</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>The recording&apos;s own average tempo.</source>
        <translation>Das mittlere Tempo der Aufnahme.</translation>
    </message>
    <message>
        <source>Steady BPM</source>
        <translation>Feste BPM</translation>
    </message>
    <message>
        <source>What Is Lined Up</source>
        <translation>Was ausgerichtet wird</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Takte</translation>
    </message>
    <message>
        <source>Lining up only the bars keeps the feel of the playing within each.</source>
        <translation>Werden nur die Takte ausgerichtet, bleibt das Spielgefühl in jedem Takt erhalten.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How far each is moved toward the steady tempo.</source>
        <translation>Wie weit sie zum festen Tempo hin verschoben werden.</translation>
    </message>
    <message>
        <source>Line up</source>
        <translation>Ausrichten</translation>
    </message>
</context>
<context>
    <name>selebi::BeatTools</name>
    <message>
        <source>&amp;Import Beats from Labels…</source>
        <translation>Beats aus Textmarken &amp;importieren…</translation>
    </message>
    <message>
        <source>E&amp;xport Beats as Labels…</source>
        <translation>Beats als Textmarken e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Export Beats as Labels</source>
        <translation>Beats als Textmarken exportieren</translation>
    </message>
    <message>
        <source>beats</source>
        <translation>Beats</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Textmarken</translation>
    </message>
    <message>
        <source>Export Tempo &amp;Map as MIDI…</source>
        <translation>Tempo-&amp;Map als MIDI exportieren…</translation>
    </message>
    <message>
        <source>Export Tempo Map as MIDI</source>
        <translation>Tempo-Map als MIDI exportieren</translation>
    </message>
    <message>
        <source>tempo map</source>
        <translation>Tempo-Map</translation>
    </message>
    <message>
        <source>MIDI files</source>
        <translation>MIDI-Dateien</translation>
    </message>
    <message>
        <source>Import Beats from Labels</source>
        <translation>Beats aus Textmarken importieren</translation>
    </message>
    <message>
        <source>The beats were not imported.</source>
        <translation>Die Beats wurden nicht importiert.</translation>
    </message>
    <message>
        <source>&amp;Beats</source>
        <translation>Beat&amp;s</translation>
    </message>
    <message>
        <source>&amp;Find the Beats</source>
        <translation>Beats &amp;suchen</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Marks each beat and bar line, even where the tempo drifts.</source>
        <translation>Markiert jeden Beat und jeden Taktstrich, auch wenn das Tempo schwankt.</translation>
    </message>
    <message>
        <source>&amp;Straighten the Tempo</source>
        <translation>Tempo &amp;begradigen</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>Begradigen</translation>
    </message>
    <message>
        <source>Makes a tempo that drifts steady, as if it had been played to a click.</source>
        <translation>Macht ein schwankendes Tempo gleichmäßig, als wäre zum Klick gespielt worden.</translation>
    </message>
    <message>
        <source>&amp;Find the Beats in Selection</source>
        <translation>Beats in der Auswahl &amp;suchen</translation>
    </message>
    <message>
        <source>Your own warp markers stay as they are. Straighten replaces them.</source>
        <translation>Ihre eigenen Warp-Marker bleiben unverändert. „Begradigen“ ersetzt sie.</translation>
    </message>
    <message>
        <source>Finding the beats</source>
        <translation>Beats werden gesucht</translation>
    </message>
    <message>
        <source>No beat was found. If you hear one, play the recording and press A on each beat, or import the beats as labels.</source>
        <translation>Es wurde kein Beat gefunden. Wenn Sie einen hören, spielen Sie die Aufnahme ab und drücken Sie bei jedem Beat A, oder importieren Sie die Beats als Textmarken.</translation>
    </message>
    <message>
        <source>Find the Beats</source>
        <translation>Beats suchen</translation>
    </message>
    <message>
        <source>Found %1 beats, at %2 BPM on average.</source>
        <translation>%1 Beats gefunden, im Mittel %2 BPM.</translation>
    </message>
    <message>
        <source>Back to the Played Tempo</source>
        <translation>Zurück zum gespielten Tempo</translation>
    </message>
    <message>
        <source>Straighten the Tempo</source>
        <translation>Tempo begradigen</translation>
    </message>
    <message>
        <source>The playing is steady already, so no beat was moved. The tempo is %1 BPM.</source>
        <translation>Das Spiel ist bereits gleichmäßig, daher wurde kein Beat verschoben. Das Tempo beträgt %1 BPM.</translation>
    </message>
    <message>
        <source>Straightened to %1 BPM.</source>
        <translation>Auf %1 BPM begradigt.</translation>
    </message>
</context>
<context>
    <name>selebi::BlindPlayer</name>
    <message>
        <source>Preparing the sounds…</source>
        <translation>Hörproben werden vorbereitet…</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Wiedergabe/Pause</translation>
    </message>
    <message>
        <source>Play or pause (Space)</source>
        <translation>Wiedergabe/Pause (Leertaste)</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>The reference and all the sounds are turned down by this much, so that none clips.</source>
        <translation>Die Referenz und alle Klänge werden um so viel abgesenkt, damit nichts übersteuert.</translation>
    </message>
    <message>
        <source>Headroom %1 dB</source>
        <translation>Headroom %1 dB</translation>
    </message>
</context>
<context>
    <name>selebi::CandidateStrip</name>
    <message>
        <source>Add a candidate</source>
        <translation>Kandidaten hinzufügen</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
</context>
<context>
    <name>selebi::CandidateTools</name>
    <message>
        <source>The file could not be added.</source>
        <translation>Die Datei konnte nicht hinzugefügt werden.</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Add Candidate</source>
        <translation>Kandidaten hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Outside File…</source>
        <translation>&amp;Externe Datei…</translation>
    </message>
    <message>
        <source>Compare with Another Program&apos;s Result</source>
        <translation>Mit dem Ergebnis eines anderen Programms vergleichen</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>Duplicate Candidate</source>
        <translation>Kandidaten duplizieren</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove Candidate</source>
        <translation>Kandidaten entfernen</translation>
    </message>
    <message>
        <source>&amp;Flip Between the Last Two</source>
        <translation>Zwischen den letzten beiden &amp;wechseln</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Rename Candidate</source>
        <translation>Kandidaten umbenennen</translation>
    </message>
    <message>
        <source>The recording as it is.</source>
        <translation>Die unveränderte Aufnahme.</translation>
    </message>
</context>
<context>
    <name>selebi::ComparePage</name>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>Short-window spectrogram</source>
        <translation>Spektrogramm (kurzes Fenster)</translation>
    </message>
    <message>
        <source>List Events</source>
        <translation>Ereignisliste</translation>
    </message>
    <message>
        <source>The events of the selected candidate, the worst first.</source>
        <translation>Die Ereignisse des gewählten Kandidaten, das schlechteste zuerst.</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>Save the table for a spreadsheet, once every candidate is measured.</source>
        <translation>Die Tabelle für eine Tabellenkalkulation speichern, sobald alle Kandidaten gemessen sind.</translation>
    </message>
    <message>
        <source>Export the Figures</source>
        <translation>Messwerte exportieren</translation>
    </message>
    <message>
        <source>figures</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
</context>
<context>
    <name>selebi::CurveTools</name>
    <message>
        <source>Show Pitch &amp;Curve</source>
        <translation>Tonhöhen&amp;kurve zeigen</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Snap t&amp;o Semitones</source>
        <translation>An Halbtönen ein&amp;rasten</translation>
    </message>
    <message>
        <source>&amp;Add Pitch Point at Playhead</source>
        <translation>Tonhöhenpunkt an Abspielposition &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Delete All Pi&amp;tch Points</source>
        <translation>Alle Tonhöhen&amp;punkte löschen</translation>
    </message>
    <message>
        <source>&amp;Previous Pitch Point</source>
        <translation>V&amp;origer Tonhöhenpunkt</translation>
    </message>
    <message>
        <source>&amp;Next Pitch Point</source>
        <translation>&amp;Nächster Tonhöhenpunkt</translation>
    </message>
    <message>
        <source>Move a Semitone &amp;Up</source>
        <translation>Einen Hal&amp;bton höher</translation>
    </message>
    <message>
        <source>Move a Semitone Do&amp;wn</source>
        <translation>Einen Halbton &amp;tiefer</translation>
    </message>
    <message>
        <source>Move 10 ms &amp;Earlier</source>
        <translation>10 &amp;ms früher</translation>
    </message>
    <message>
        <source>Move 10 ms &amp;Later</source>
        <translation>10 ms &amp;später</translation>
    </message>
    <message>
        <source>T&amp;ype the Point&apos;s Pitch</source>
        <translation>Tonhöhe des Punkts &amp;eingeben</translation>
    </message>
    <message>
        <source>&amp;Delete Pitch Point</source>
        <translation>Tonhöhenpunkt &amp;löschen</translation>
    </message>
    <message>
        <source>The Point&apos;s Pitch</source>
        <translation>Tonhöhe des Punkts</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>HT</translation>
    </message>
    <message>
        <source>Delete Pi&amp;tch Points in Selection</source>
        <translation>Tonhöhen&amp;punkte in der Auswahl löschen</translation>
    </message>
    <message>
        <source>Add Pitch Point</source>
        <translation>Tonhöhenpunkt hinzufügen</translation>
    </message>
    <message>
        <source>Delete Pitch Points</source>
        <translation>Tonhöhenpunkte löschen</translation>
    </message>
    <message>
        <source>Move Pitch Point</source>
        <translation>Tonhöhenpunkt verschieben</translation>
    </message>
    <message>
        <source>Draw Pitch Curve</source>
        <translation>Tonhöhenkurve zeichnen</translation>
    </message>
</context>
<context>
    <name>selebi::DeviceDialog</name>
    <message>
        <source>Sound Device</source>
        <translation>Audiogerät</translation>
    </message>
    <message>
        <source>A small buffer answers sooner. Choose a larger one if the sound has gaps.</source>
        <translation>Ein kleiner Puffer reagiert schneller. Wählen Sie einen größeren, wenn der Ton aussetzt.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 Frames</translation>
    </message>
    <message>
        <source>&amp;Look Again</source>
        <translation>&amp;Erneut suchen</translation>
    </message>
    <message>
        <source>Look for devices again, and open the chosen one.</source>
        <translation>Sucht erneut nach Geräten und öffnet das gewählte.</translation>
    </message>
    <message>
        <source>&amp;Output</source>
        <translation>&amp;Ausgang</translation>
    </message>
    <message>
        <source>&amp;Buffer</source>
        <translation>&amp;Puffer</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Wird geöffnet…</translation>
    </message>
    <message>
        <source>%1 · channels: %2 · buffer: %3 frames
Delay: %4 ms · underruns: %5</source>
        <translation>%1 · Kanäle: %2 · Puffer: %3 Frames
Latenz: %4 ms · Aussetzer: %5</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Systemstandard</translation>
    </message>
    <message>
        <source>%1 (not available)</source>
        <translation>%1 (nicht verfügbar)</translation>
    </message>
</context>
<context>
    <name>selebi::Document</name>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Add Candidate</source>
        <translation>Kandidat hinzufügen</translation>
    </message>
    <message>
        <source>Add Stems</source>
        <translation>Stems hinzufügen</translation>
    </message>
    <message>
        <source>Remove Stem</source>
        <translation>Stem entfernen</translation>
    </message>
    <message>
        <source>Locate Stem</source>
        <translation>Stem suchen</translation>
    </message>
</context>
<context>
    <name>selebi::EditPage</name>
    <message>
        <source>Type the Te&amp;mpo</source>
        <translation>Te&amp;mpo eingeben</translation>
    </message>
    <message>
        <source>Ramps and &amp;Frame Rates</source>
        <translation>Rampen und &amp;Bildraten</translation>
    </message>
    <message>
        <source>Ramps and frame rates…</source>
        <translation>Rampen und Bildraten…</translation>
    </message>
</context>
<context>
    <name>selebi::EditorFeed</name>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>Spectrogram for notes</source>
        <translation>Spektrogramm für Noten</translation>
    </message>
</context>
<context>
    <name>selebi::EventLane</name>
    <message>
        <source>event with rate %1</source>
        <translation>Ereignis mit Rate %1</translation>
    </message>
</context>
<context>
    <name>selebi::EventModel</name>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>manuell</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>erkannt</translation>
    </message>
</context>
<context>
    <name>selebi::EventTable</name>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
</context>
<context>
    <name>selebi::EventTools</name>
    <message>
        <source>&amp;Previous Event</source>
        <translation>&amp;Vorheriges Ereignis</translation>
    </message>
    <message>
        <source>&amp;Next Event</source>
        <translation>&amp;Nächstes Ereignis</translation>
    </message>
    <message>
        <source>&amp;Add Event at Playhead</source>
        <translation>Ereignis an Abspielposition &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Delete Event</source>
        <translation>Ereignis &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Switch Event On or Off</source>
        <translation>Ereignis ein-/auss&amp;chalten</translation>
    </message>
    <message>
        <source>&amp;Revert Event</source>
        <translation>Ereignis &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Earlier</source>
        <translation>1 ms &amp;früher</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Later</source>
        <translation>1 ms &amp;später</translation>
    </message>
    <message>
        <source>Ra&amp;ise Rate</source>
        <translation>Rate &amp;erhöhen</translation>
    </message>
    <message>
        <source>L&amp;ower Rate</source>
        <translation>&amp;Rate senken</translation>
    </message>
    <message>
        <source>Dele&amp;te Events in Selection</source>
        <translation>Ereignisse &amp;in der Auswahl löschen</translation>
    </message>
    <message>
        <source>I&amp;mport Labels as Events…</source>
        <translation>&amp;Textmarken als Ereignisse importieren…</translation>
    </message>
    <message>
        <source>Re&amp;vert All Events</source>
        <translation>&amp;Alle Ereignisse zurücksetzen</translation>
    </message>
    <message>
        <source>Revert All Events</source>
        <translation>Alle Ereignisse zurücksetzen</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>None was found. Double-click the waveform to add one.</source>
        <translation>Keine gefunden. Ein Doppelklick auf die Wellenform fügt eines hinzu.</translation>
    </message>
    <message>
        <source>This method follows no events.</source>
        <translation>Dieses Verfahren verwendet keine Ereignisse.</translation>
    </message>
    <message>
        <source>Add Event</source>
        <translation>Ereignis hinzufügen</translation>
    </message>
    <message>
        <source>There is an event there already.</source>
        <translation>Dort gibt es bereits ein Ereignis.</translation>
    </message>
    <message>
        <source>Move Event</source>
        <translation>Ereignis verschieben</translation>
    </message>
    <message>
        <source>Switch Event</source>
        <translation>Ereignis umschalten</translation>
    </message>
    <message>
        <source>Change Event&apos;s Rate</source>
        <translation>Rate des Ereignisses ändern</translation>
    </message>
    <message>
        <source>Delete Event</source>
        <translation>Ereignis löschen</translation>
    </message>
    <message>
        <source>Delete Events</source>
        <translation>Ereignisse löschen</translation>
    </message>
    <message>
        <source>Revert Event</source>
        <translation>Ereignis zurücksetzen</translation>
    </message>
    <message>
        <source>Import Labels as Events</source>
        <translation>Textmarken als Ereignisse importieren</translation>
    </message>
    <message>
        <source>Labels and event lists</source>
        <translation>Textmarken und Ereignislisten</translation>
    </message>
    <message>
        <source>Import Events</source>
        <translation>Ereignisse importieren</translation>
    </message>
</context>
<context>
    <name>selebi::ExcerptBar</name>
    <message>
        <source>Position in the recording</source>
        <translation>Position in der Aufnahme</translation>
    </message>
    <message>
        <source>Click to listen from there. Drag to loop a part.</source>
        <translation>Klicken, um ab dort zu hören. Ziehen, um einen Abschnitt zu loopen.</translation>
    </message>
</context>
<context>
    <name>selebi::ExportDialog</name>
    <message>
        <source>Export Audio</source>
        <translation>Audio exportieren</translation>
    </message>
    <message>
        <source>Everything (%1)</source>
        <translation>Alles (%1)</translation>
    </message>
    <message>
        <source>The selection (%1)</source>
        <translation>Auswahl (%1)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>&amp;Part</source>
        <translation>Be&amp;reich</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Bit depth</source>
        <translation>&amp;Bittiefe</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>If too &amp;high</source>
        <translation>&amp;Wenn zu hoch</translation>
    </message>
    <message>
        <source>Only the moments that would pass %1 dB are turned down.</source>
        <translation>Nur die Stellen, die %1 dB überschreiten würden, werden leiser.</translation>
    </message>
    <message>
        <source>A float file holds any peak, so the level stays as it is.</source>
        <translation>Eine Gleitkommadatei fasst jede Spitze, der Pegel bleibt also unverändert.</translation>
    </message>
    <message>
        <source>The peak fits, so the level stays as it is.</source>
        <translation>Die Spitze passt, der Pegel bleibt also unverändert.</translation>
    </message>
    <message>
        <source>The whole file becomes %1 dB quieter.</source>
        <translation>Die ganze Datei wird %1 dB leiser.</translation>
    </message>
    <message>
        <source>Up to %1 dB is cut off the peaks, which distorts them.</source>
        <translation>Bis zu %1 dB werden von den Spitzen abgeschnitten, was sie verzerrt.</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>bisher %1</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Wird gemessen…</translation>
    </message>
    <message>
        <source>%1, above full scale</source>
        <translation>%1, über Vollpegel</translation>
    </message>
    <message>
        <source>Not known before it is written</source>
        <translation>Erst nach dem Schreiben bekannt</translation>
    </message>
</context>
<context>
    <name>selebi::Exports</name>
    <message>
        <source>&amp;Export Audio…</source>
        <translation>Audio &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Plots as &amp;PNG…</source>
        <translation>Diagramme als &amp;PNG…</translation>
    </message>
    <message>
        <source>Plots as P&amp;DF…</source>
        <translation>Diagramme als P&amp;DF…</translation>
    </message>
    <message>
        <source>Events as &amp;CSV…</source>
        <translation>Ereignisse als &amp;CSV…</translation>
    </message>
    <message>
        <source>Events as Audacity &amp;Labels…</source>
        <translation>Ereignisse als Audacity-&amp;Textmarken…</translation>
    </message>
    <message>
        <source>Audacity labels</source>
        <translation>Audacity-Textmarken</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>An export is still running.</source>
        <translation>Ein Export läuft noch.</translation>
    </message>
    <message>
        <source>If you stop it, its file is not written.</source>
        <translation>Wenn Sie ihn stoppen, wird seine Datei nicht geschrieben.</translation>
    </message>
    <message>
        <source>Stop It</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Wird exportiert</translation>
    </message>
    <message>
        <source>No plot is shown.</source>
        <translation>Es wird kein Diagramm angezeigt.</translation>
    </message>
</context>
<context>
    <name>selebi::FieldGrid</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
</context>
<context>
    <name>selebi::FiguresPanel</name>
    <message>
        <source>The pitch is shifted, which the errors count as a difference.</source>
        <translation>Die Tonhöhe ist verändert, was in den Fehlern als Abweichung zählt.</translation>
    </message>
    <message>
        <source>Signal measures at the events of %1; lower errors are better. They do not replace listening.</source>
        <translation>Signalmaße an den Ereignissen von %1; kleinere Fehler sind besser. Sie ersetzen das Hören nicht.</translation>
    </message>
    <message>
        <source>Rendering…</source>
        <translation>Wird gerendert…</translation>
    </message>
    <message>
        <source>Not rendered</source>
        <translation>Nicht gerendert</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Wird gemessen…</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>What the others are measured against</source>
        <translation>Daran werden die anderen gemessen</translation>
    </message>
</context>
<context>
    <name>selebi::FiguresView</name>
    <message>
        <source>Attack error</source>
        <translation>Attack-Fehler</translation>
    </message>
    <message>
        <source>Pre-echo</source>
        <translation>Vorecho</translation>
    </message>
    <message>
        <source>Sound that has appeared just before the hits, relative to the hits.</source>
        <translation>Klang, der kurz vor den Schlägen hinzugekommen ist, relativ zu den Schlägen.</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>The hit with the largest attack error. Click it to loop it.</source>
        <translation>Der Schlag mit dem größten Attack-Fehler. Ein Klick spielt ihn im Loop.</translation>
    </message>
    <message>
        <source>How far the spectrum at each moment is from the original&apos;s.</source>
        <translation>Wie weit das Spektrum in jedem Moment vom Original abweicht.</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Lautheit</translation>
    </message>
    <message>
        <source>The change from the original, by EBU R 128.</source>
        <translation>Die Änderung gegenüber dem Original, nach EBU R 128.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>The largest sample. Above 0 dB it does not fit an integer format.</source>
        <translation>Das größte Sample. Über 0 dB passt es in kein Ganzzahlformat.</translation>
    </message>
    <message>
        <source>Time spent computing it in the background.</source>
        <translation>Die Zeit für die Berechnung im Hintergrund.</translation>
    </message>
    <message>
        <source>Figures of the candidates</source>
        <translation>Messwerte der Kandidaten</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Click an event to loop it.</source>
        <translation>Ein Klick auf ein Ereignis spielt es im Loop.</translation>
    </message>
    <message>
        <source>Events of the chosen candidate, the worst first</source>
        <translation>Ereignisse des gewählten Kandidaten, das schlechteste zuerst</translation>
    </message>
    <message>
        <source>How far the shape of the hits is from the original&apos;s, up to 12 ms after they start. 0 is the same hit, and 1 is no better than silence.</source>
        <translation>Wie weit die Form der Schläge bis 12 ms nach ihrem Beginn vom Original abweicht. 0 ist derselbe Schlag, 1 ist nicht besser als Stille.</translation>
    </message>
    <message>
        <source>The same up to 60 ms after they start, which takes in how they die away.</source>
        <translation>Dasselbe bis 60 ms nach ihrem Beginn, also einschließlich des Ausklingens.</translation>
    </message>
    <message>
        <source>Worst
event</source>
        <translation>Größter
Fehler</translation>
    </message>
    <message>
        <source>Spectral
error</source>
        <translation>Spektral-
fehler</translation>
    </message>
    <message>
        <source>Render
time (s)</source>
        <translation>Render-
zeit (s)</translation>
    </message>
</context>
<context>
    <name>selebi::FileMenu</name>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Save Project</source>
        <translation>Projekt &amp;speichern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save Project &amp;As…</source>
        <translation>Projekt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>by %1, CC0</source>
        <translation>von %1, CC0</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Liste leeren</translation>
    </message>
</context>
<context>
    <name>selebi::HelpMenu</name>
    <message>
        <source>&amp;Keyboard and Mouse</source>
        <translation>&amp;Tastatur und Maus</translation>
    </message>
    <message>
        <source>&amp;About Selebi</source>
        <translation>Über &amp;Selebi</translation>
    </message>
    <message>
        <source>Keyboard and Mouse</source>
        <translation>Tastatur und Maus</translation>
    </message>
    <message>
        <source>On the plots</source>
        <translation>In den Diagrammen</translation>
    </message>
    <message>
        <source>Move the playhead</source>
        <translation>Abspielposition setzen</translation>
    </message>
    <message>
        <source>Click, or Left and Right</source>
        <translation>Klick oder Pfeil links/rechts</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Drag, or Shift with Left and Right</source>
        <translation>Ziehen oder Umschalt+Pfeil links/rechts</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Am Mauszeiger zoomen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Scroll</source>
        <translation>Scrollen</translation>
    </message>
    <message>
        <source>Shift+Wheel, middle drag, Page Up and Down</source>
        <translation>Umschalt+Mausrad, Ziehen mit mittlerer Taste, Bild auf/ab</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>Ereignis hinzufügen</translation>
    </message>
    <message>
        <source>Double-click the waveform or the rate</source>
        <translation>Doppelklick auf Wellenform oder Rate</translation>
    </message>
    <message>
        <source>Move an event or set its rate</source>
        <translation>Ereignis verschieben oder Rate einstellen</translation>
    </message>
    <message>
        <source>Drag its handle</source>
        <translation>Seinen Griff ziehen</translation>
    </message>
    <message>
        <source>Press the button that has the focus</source>
        <translation>Schaltfläche mit dem Fokus auslösen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>Time-stretches audio without smearing its drums. Free software under the GNU General Public License, version 3 or later, with no warranty.</source>
        <translation>Time-Stretching für Audio, ohne die Drums zu verschmieren. Freie Software unter der GNU General Public License, Version 3 oder später, ohne Gewährleistung.</translation>
    </message>
    <message>
        <source>The demos are CC0 recordings from Freesound by %1, as trimmed for Sonic Pi.</source>
        <translation>Die Demos sind CC0-Aufnahmen aus Freesound von %1, in der für Sonic Pi geschnittenen Fassung.</translation>
    </message>
    <message>
        <source>The German and Japanese texts are model-translated.</source>
        <translation>Die deutschen und japanischen Texte wurden von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>About Selebi</source>
        <translation>Über Selebi</translation>
    </message>
    <message>
        <source>Select without snapping</source>
        <translation>Ohne Einrasten auswählen</translation>
    </message>
    <message>
        <source>Hold Alt while you drag</source>
        <translation>Beim Ziehen Alt halten</translation>
    </message>
    <message>
        <source>In Edit, move a hit or a marker</source>
        <translation>Im Editor einen Schlag oder Marker verschieben</translation>
    </message>
    <message>
        <source>Drag its pin</source>
        <translation>Seine Nadel ziehen</translation>
    </message>
    <message>
        <source>Hold the hits beside it in place</source>
        <translation>Die Schläge daneben festhalten</translation>
    </message>
    <message>
        <source>Ctrl+drag its pin</source>
        <translation>Seine Nadel mit Strg ziehen</translation>
    </message>
    <message>
        <source>Add or delete a warp marker</source>
        <translation>Warp-Marker hinzufügen oder löschen</translation>
    </message>
    <message>
        <source>Double-click in Edit</source>
        <translation>Doppelklick im Editor</translation>
    </message>
    <message>
        <source>Zoom a spectrogram in frequency</source>
        <translation>Frequenzen eines Spektrogramms zoomen</translation>
    </message>
    <message>
        <source>Ctrl+Wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Let a plot fill the window</source>
        <translation>Ein Diagramm das Fenster füllen lassen</translation>
    </message>
    <message>
        <source>Double-click its header</source>
        <translation>Doppelklick auf seine Kopfzeile</translation>
    </message>
</context>
<context>
    <name>selebi::IdleNote</name>
    <message>
        <source>Use SELEBI+</source>
        <translation>SELEBI+ verwenden</translation>
    </message>
    <message>
        <source>SELEBI+ keeps hits sharp at any speed.</source>
        <translation>SELEBI+ hält Schläge bei jeder Geschwindigkeit scharf.</translation>
    </message>
    <message>
        <source>%1% of the recording is stretched by less than ×1, where %2 does nothing for hits and is plain %3.</source>
        <translation>%1 % der Aufnahme werden um weniger als ×1 gedehnt. Dort tut %2 nichts für Schläge und ist reines %3.</translation>
    </message>
    <message>
        <source>At ×1 and under, %1 does nothing for hits and is plain %2.</source>
        <translation>Bei ×1 und darunter tut %1 nichts für Schläge und ist reines %2.</translation>
    </message>
    <message>
        <source>At ×1, %1 has nothing to stretch and passes the sound on.</source>
        <translation>Bei ×1 hat %1 nichts zu dehnen und reicht den Klang durch.</translation>
    </message>
    <message>
        <source>The pitch shift counts: it multiplies the factor by %1.</source>
        <translation>Die Tonhöhenänderung zählt mit: Sie multipliziert den Faktor mit %1.</translation>
    </message>
    <message>
        <source>Dimmed settings do not change the sound.</source>
        <translation>Blasse Einstellungen ändern den Klang nicht.</translation>
    </message>
    <message>
        <source>With varispeed the sound is only resampled, so the method does nothing.</source>
        <translation>Mit Varispeed wird nur neu abgetastet, das Verfahren tut also nichts.</translation>
    </message>
    <message>
        <source>With varispeed the method stretches only by the pitch shift.</source>
        <translation>Mit Varispeed dehnt das Verfahren nur um die Tonhöhenänderung.</translation>
    </message>
    <message>
        <source>The pitch curve counts: it multiplies the factor.</source>
        <translation>Die Tonhöhenkurve zählt mit: Sie multipliziert den Faktor.</translation>
    </message>
</context>
<context>
    <name>selebi::Lane</name>
    <message>
        <source>Hide this plot</source>
        <translation>Dieses Diagramm ausblenden</translation>
    </message>
    <message>
        <source>Back to all plots</source>
        <translation>Zurück zu allen Diagrammen</translation>
    </message>
    <message>
        <source>Fill the window with this plot</source>
        <translation>Fenster mit diesem Diagramm füllen</translation>
    </message>
</context>
<context>
    <name>selebi::LaneName</name>
    <message>
        <source>Listen to %1</source>
        <translation>%1 anhören</translation>
    </message>
</context>
<context>
    <name>selebi::LayoutMemory</name>
    <message>
        <source>&amp;Plots</source>
        <translation>&amp;Diagramme</translation>
    </message>
    <message>
        <source>Pa&amp;nels</source>
        <translation>&amp;Panels</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Layout &amp;zurücksetzen</translation>
    </message>
</context>
<context>
    <name>selebi::LayoutSwitch</name>
    <message>
        <source>Edit</source>
        <translation>Editor</translation>
    </message>
    <message>
        <source>Change tempo, timing and pitch, and practise with loops.</source>
        <translation>Tempo, Timing und Tonhöhe ändern und mit Loops üben.</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>See and tune what a method decides.</source>
        <translation>Sehen und einstellen, was ein Verfahren entscheidet.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>See every candidate&apos;s result and figures.</source>
        <translation>Ergebnis und Kennzahlen aller Kandidaten sehen.</translation>
    </message>
    <message>
        <source>This layout shows how a stretch is made. To change the tempo, timing or pitch of a recording, or to practise with it, use Edit.</source>
        <translation>Diese Ansicht zeigt, wie eine Dehnung entsteht. Tempo, Timing und Tonhöhe ändern Sie im Editor; dort können Sie auch üben.</translation>
    </message>
    <message>
        <source>Go to Edit</source>
        <translation>Zum Editor</translation>
    </message>
</context>
<context>
    <name>selebi::LevelMeter</name>
    <message>
        <source>Peak meter</source>
        <translation>Pegelanzeige</translation>
    </message>
    <message>
        <source>Peak level of what is played. Red is over full scale.</source>
        <translation>Spitzenpegel der Wiedergabe. Rot liegt über Vollaussteuerung.</translation>
    </message>
</context>
<context>
    <name>selebi::ListenMenu</name>
    <message>
        <source>Figures</source>
        <translation>Messwerte</translation>
    </message>
</context>
<context>
    <name>selebi::ListeningTools</name>
    <message>
        <source>&amp;Blind Test…</source>
        <translation>&amp;Blindtest…</translation>
    </message>
    <message>
        <source>AB&amp;X Test…</source>
        <translation>AB&amp;X-Test…</translation>
    </message>
    <message>
        <source>&amp;Resume a Test…</source>
        <translation>Test &amp;fortsetzen…</translation>
    </message>
    <message>
        <source>Resume a Test</source>
        <translation>Test fortsetzen</translation>
    </message>
    <message>
        <source>Test R&amp;esults…</source>
        <translation>Test&amp;ergebnisse…</translation>
    </message>
    <message>
        <source>Sound &amp;Device…</source>
        <translation>&amp;Audiogerät…</translation>
    </message>
    <message>
        <source>The test cannot be opened.</source>
        <translation>Der Test kann nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Listening tests (*%1)</source>
        <translation>Hörtests (*%1)</translation>
    </message>
    <message>
        <source>Rate the candidates without knowing which is which.</source>
        <translation>Die Kandidaten bewerten, ohne zu wissen, welcher welcher ist.</translation>
    </message>
    <message>
        <source>Find out whether you can tell two candidates apart.</source>
        <translation>Herausfinden, ob sich zwei Kandidaten unterscheiden lassen.</translation>
    </message>
</context>
<context>
    <name>selebi::LoopPanel</name>
    <message>
        <source>Select a part and press + to keep it as a loop.</source>
        <translation>Eine Stelle auswählen und mit + als Loop behalten.</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Loops</translation>
    </message>
    <message>
        <source>Count-in</source>
        <translation>Vorzähler</translation>
    </message>
    <message>
        <source>Bars of clicks before the loop starts to play.</source>
        <translation>Takte mit Klicks, bevor der Loop beginnt.</translation>
    </message>
    <message>
        <source>Rise in Speed</source>
        <translation>Temposteigerung</translation>
    </message>
    <message>
        <source>Added to the speed each time that the loop repeats.</source>
        <translation>Kommt bei jeder Wiederholung des Loops zur Geschwindigkeit hinzu.</translation>
    </message>
    <message>
        <source>Top Speed</source>
        <translation>Höchstgeschwindigkeit</translation>
    </message>
    <message>
        <source>The speed rises no further than this.</source>
        <translation>Weiter steigt die Geschwindigkeit nicht.</translation>
    </message>
    <message>
        <source>Count-in bars</source>
        <translation>Takte vorzählen</translation>
    </message>
    <message>
        <source>Each repeat</source>
        <translation>Je Durchlauf</translation>
    </message>
</context>
<context>
    <name>selebi::LoopStrip</name>
    <message>
        <source>Loops</source>
        <translation>Loops</translation>
    </message>
</context>
<context>
    <name>selebi::LoopTools</name>
    <message>
        <source>Change Loop</source>
        <translation>Loop ändern</translation>
    </message>
    <message>
        <source>&amp;Named Loops</source>
        <translation>&amp;Benannte Loops</translation>
    </message>
    <message>
        <source>&amp;Keep Selection as a Loop</source>
        <translation>Auswahl als Loop &amp;behalten</translation>
    </message>
    <message>
        <source>Re&amp;name Loop</source>
        <translation>Loop &amp;umbenennen</translation>
    </message>
    <message>
        <source>&amp;Fit Loop to Selection</source>
        <translation>Loop an Auswahl &amp;anpassen</translation>
    </message>
    <message>
        <source>&amp;Delete Loop</source>
        <translation>Loop &amp;löschen</translation>
    </message>
    <message>
        <source>Delete Loop</source>
        <translation>Loop löschen</translation>
    </message>
    <message>
        <source>&amp;Previous Loop</source>
        <translation>&amp;Voriger Loop</translation>
    </message>
    <message>
        <source>Ne&amp;xt Loop</source>
        <translation>&amp;Nächster Loop</translation>
    </message>
    <message>
        <source>&amp;Fit “%1” to Selection</source>
        <translation>„%1“ an Auswahl &amp;anpassen</translation>
    </message>
    <message>
        <source>Add Loop</source>
        <translation>Loop hinzufügen</translation>
    </message>
    <message>
        <source>Loop %1</source>
        <translation>Loop %1</translation>
    </message>
    <message>
        <source>A count-in needs a tempo: type it, or tap it with B.</source>
        <translation>Der Vorzähler braucht ein Tempo: Geben Sie es ein oder tippen Sie es mit B.</translation>
    </message>
    <message>
        <source>Rise in Speed</source>
        <translation>Temposteigerung</translation>
    </message>
</context>
<context>
    <name>selebi::MainWindow</name>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen %1</translation>
    </message>
</context>
<context>
    <name>selebi::MarkerTools</name>
    <message>
        <source>&amp;Warp Markers</source>
        <translation>&amp;Warp-Marker</translation>
    </message>
    <message>
        <source>&amp;Add Warp Marker at Playhead</source>
        <translation>Warp-Marker an Abspielposition &amp;hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Delete Warp Marker</source>
        <translation>Warp-Marker &amp;löschen</translation>
    </message>
    <message>
        <source>Delete All &amp;Warp Markers</source>
        <translation>Alle &amp;Warp-Marker löschen</translation>
    </message>
    <message>
        <source>&amp;Previous Hit or Marker</source>
        <translation>&amp;Voriger Schlag oder Marker</translation>
    </message>
    <message>
        <source>&amp;Next Hit or Marker</source>
        <translation>&amp;Nächster Schlag oder Marker</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Earlier</source>
        <translation>1 ms &amp;früher</translation>
    </message>
    <message>
        <source>Move 1 ms &amp;Later</source>
        <translation>1 ms &amp;später</translation>
    </message>
    <message>
        <source>Move &amp;Back to a Grid Line</source>
        <translation>&amp;Zurück auf eine Rasterlinie</translation>
    </message>
    <message>
        <source>Move &amp;On to a Grid Line</source>
        <translation>Vor auf eine &amp;Rasterlinie</translation>
    </message>
    <message>
        <source>&amp;Type Where It Falls</source>
        <translation>Zielposition &amp;eingeben</translation>
    </message>
    <message>
        <source>The recording&apos;s</source>
        <translation>In der Aufnahme</translation>
    </message>
    <message>
        <source>falls at</source>
        <translation>fällt auf</translation>
    </message>
    <message>
        <source>Delete &amp;Warp Markers in Selection</source>
        <translation>&amp;Warp-Marker in der Auswahl löschen</translation>
    </message>
    <message>
        <source>Add Warp Marker</source>
        <translation>Warp-Marker hinzufügen</translation>
    </message>
    <message>
        <source>Delete Warp Markers</source>
        <translation>Warp-Marker löschen</translation>
    </message>
    <message>
        <source>Move Warp Marker</source>
        <translation>Warp-Marker verschieben</translation>
    </message>
    <message>
        <source>The marker went as far as its neighbours allow.</source>
        <translation>Der Marker wurde so weit verschoben, wie seine Nachbarn es zulassen.</translation>
    </message>
    <message>
        <source>There is no grid yet: set the tempo first.</source>
        <translation>Es gibt noch kein Raster: Legen Sie zuerst das Tempo fest.</translation>
    </message>
    <message>
        <source>A marker must lie within the recording.</source>
        <translation>Ein Marker muss innerhalb der Aufnahme liegen.</translation>
    </message>
</context>
<context>
    <name>selebi::NoticeBar</name>
    <message>
        <source>Close this notice</source>
        <translation>Diesen Hinweis schließen</translation>
    </message>
</context>
<context>
    <name>selebi::NumberField</name>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 muss zwischen %2 und %3 liegen.</translation>
    </message>
</context>
<context>
    <name>selebi::Overview</name>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Übersicht über die ganze Aufnahme</translation>
    </message>
</context>
<context>
    <name>selebi::PeakChoice</name>
    <message>
        <source>Limit: turn down only the peaks</source>
        <translation>Begrenzen: nur die Spitzen absenken</translation>
    </message>
    <message>
        <source>Lower: turn down the whole file</source>
        <translation>Absenken: die ganze Datei leiser machen</translation>
    </message>
    <message>
        <source>Clip: cut the peaks off</source>
        <translation>Kappen: die Spitzen abschneiden</translation>
    </message>
    <message>
        <source>Stretching raises the peaks of loud music by a few dB, often above what a file can hold.</source>
        <translation>Das Dehnen hebt die Spitzen lauter Musik um einige dB an, oft über das hinaus, was eine Datei fasst.</translation>
    </message>
    <message>
        <source>Change Peak Handling</source>
        <translation>Umgang mit Spitzen ändern</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>Stille</translation>
    </message>
</context>
<context>
    <name>selebi::PictureLane</name>
    <message>
        <source>Show all frequencies</source>
        <translation>Alle Frequenzen anzeigen</translation>
    </message>
    <message>
        <source>Level
(dB)</source>
        <translation>Pegel
(dB)</translation>
    </message>
    <message>
        <source>MPD
(click = 1)</source>
        <translation>MPD
(Klick = 1)</translation>
    </message>
    <message>
        <source>Share
(0 to 1)</source>
        <translation>Anteil
(0 bis 1)</translation>
    </message>
    <message>
        <source>The wheel zooms in frequency, a drag scrolls, and a double-click shows all.</source>
        <translation>Das Mausrad zoomt die Frequenzachse, Ziehen verschiebt sie, und ein Doppelklick zeigt alles.</translation>
    </message>
</context>
<context>
    <name>selebi::PictureView</name>
    <message>
        <source>Magnitude mask</source>
        <translation>Betragsmaske</translation>
    </message>
    <message>
        <source>Phase mask</source>
        <translation>Phasenmaske</translation>
    </message>
    <message>
        <source>Both masks</source>
        <translation>Beide Masken</translation>
    </message>
    <message>
        <source>Masked spectrogram</source>
        <translation>Maskiertes Spektrogramm</translation>
    </message>
    <message>
        <source>MPD</source>
        <translation>MPD</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagerung</translation>
    </message>
    <message>
        <source>DGT spectrogram</source>
        <translation>DGT-Spektrogramm</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>NSDGT spectrogram</source>
        <translation>NSDGT-Spektrogramm</translation>
    </message>
    <message>
        <source>%1 ms window</source>
        <translation>Fenster %1 ms</translation>
    </message>
    <message>
        <source>Long-window spectrogram</source>
        <translation>Spektrogramm (langes Fenster)</translation>
    </message>
</context>
<context>
    <name>selebi::PitchLane</name>
    <message>
        <source>Pitch curve</source>
        <translation>Tonhöhenkurve</translation>
    </message>
    <message>
        <source>semitones</source>
        <translation>Halbtöne</translation>
    </message>
    <message>
        <source>Double-click to add a point, or hold Ctrl and draw.</source>
        <translation>Ein Doppelklick setzt einen Punkt; mit Strg zeichnen Sie frei.</translation>
    </message>
    <message>
        <source>%1 semitones</source>
        <translation>%1 Halbtöne</translation>
    </message>
</context>
<context>
    <name>selebi::PitchPanel</name>
    <message>
        <source>Selection&apos;s Pitch</source>
        <translation>Tonhöhe der Auswahl</translation>
    </message>
    <message>
        <source>Shifts only the selection, by setting the pitch curve there.</source>
        <translation>Transponiert nur die Auswahl, indem dort die Tonhöhenkurve gesetzt wird.</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>HT</translation>
    </message>
    <message>
        <source>Formants</source>
        <translation>Formanten</translation>
    </message>
    <message>
        <source>Makes a voice sound smaller or larger, and keeps its pitch.</source>
        <translation>Lässt eine Stimme kleiner oder größer klingen und erhält ihre Tonhöhe.</translation>
    </message>
    <message>
        <source>Varispeed</source>
        <translation>Varispeed</translation>
    </message>
    <message>
        <source>The pitch follows the speed, as on tape.</source>
        <translation>Die Tonhöhe folgt der Geschwindigkeit, wie beim Tonband.</translation>
    </message>
    <message>
        <source>More pitch</source>
        <translation>Mehr zur Tonhöhe</translation>
    </message>
    <message>
        <source>Shift the selection</source>
        <translation>Auswahl transponieren</translation>
    </message>
    <message>
        <source>Shift the formants</source>
        <translation>Formanten verschieben</translation>
    </message>
</context>
<context>
    <name>selebi::PitchTools</name>
    <message>
        <source>Pit&amp;ch</source>
        <translation>Tonh&amp;öhe</translation>
    </message>
    <message>
        <source>&amp;Import Pitch Map…</source>
        <translation>Pitch-Map &amp;importieren…</translation>
    </message>
    <message>
        <source>Import Fre&amp;quency Map…</source>
        <translation>Fre&amp;quenz-Map importieren…</translation>
    </message>
    <message>
        <source>Shift the &amp;Selection</source>
        <translation>&amp;Auswahl transponieren</translation>
    </message>
    <message>
        <source>Shift the &amp;Formants</source>
        <translation>&amp;Formanten verschieben</translation>
    </message>
    <message>
        <source>&amp;Varispeed</source>
        <translation>&amp;Varispeed</translation>
    </message>
    <message>
        <source>Varispeed</source>
        <translation>Varispeed</translation>
    </message>
    <message>
        <source>Show &amp;More Pitch Fields</source>
        <translation>&amp;Weitere Tonhöhenfelder zeigen</translation>
    </message>
    <message>
        <source>Pitch curve, varispeed…</source>
        <translation>Tonhöhenkurve, Varispeed…</translation>
    </message>
    <message>
        <source>Import Frequency Map</source>
        <translation>Frequenz-Map importieren</translation>
    </message>
    <message>
        <source>Import Pitch Map</source>
        <translation>Pitch-Map importieren</translation>
    </message>
    <message>
        <source>Frequency maps</source>
        <translation>Frequenz-Maps</translation>
    </message>
    <message>
        <source>Pitch maps</source>
        <translation>Pitch-Maps</translation>
    </message>
    <message>
        <source>The map was not imported.</source>
        <translation>Die Map wurde nicht importiert.</translation>
    </message>
</context>
<context>
    <name>selebi::PlotExportDialog</name>
    <message>
        <source>Export Plots</source>
        <translation>Diagramme exportieren</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>&amp;Größe</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>&amp;Breite</translation>
    </message>
    <message>
        <source>&amp;Height</source>
        <translation>&amp;Höhe</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>As in the window</source>
        <translation>Wie im Fenster</translation>
    </message>
    <message>
        <source>Slide (16:9)</source>
        <translation>Folie (16:9)</translation>
    </message>
    <message>
        <source>Page (170 mm wide)</source>
        <translation>Seite (170 mm breit)</translation>
    </message>
    <message>
        <source>Column (85 mm wide)</source>
        <translation>Spalte (85 mm breit)</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Wird gezeichnet…</translation>
    </message>
    <message>
        <source>The text is made smaller, so that all plots fit.</source>
        <translation>Der Text wird verkleinert, damit alle Diagramme passen.</translation>
    </message>
</context>
<context>
    <name>selebi::Plots</name>
    <message>
        <source>DGT spectrogram</source>
        <translation>DGT-Spektrogramm</translation>
    </message>
    <message>
        <source>NSDGT spectrogram</source>
        <translation>NSDGT-Spektrogramm</translation>
    </message>
    <message>
        <source>Masks</source>
        <translation>Masken</translation>
    </message>
    <message>
        <source>Compression rate</source>
        <translation>Kompressionsrate</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Magnitude sums</source>
        <translation>Betragssummen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>Vergleich</translation>
    </message>
</context>
<context>
    <name>selebi::ProjectFiles</name>
    <message>
        <source>The file could not be opened.</source>
        <translation>Die Datei konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept safe from a crash. %1</source>
        <translation>Ungespeicherte Arbeit kann nicht gegen einen Absturz gesichert werden. %1</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Selebi was closed with unsaved work on %1.</source>
        <translation>Selebi wurde mit ungespeicherter Arbeit an %1 beendet.</translation>
    </message>
    <message>
        <source>If you cancel, you will be asked again at the next start.</source>
        <translation>Wenn Sie abbrechen, werden Sie beim nächsten Start erneut gefragt.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>The project&apos;s recording is no longer where it was.</source>
        <translation>Die Aufnahme des Projekts ist nicht mehr an ihrem Speicherort.</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 suchen</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Selebi project</source>
        <translation>Selebi-Projekt</translation>
    </message>
    <message>
        <source>The project could not be saved.</source>
        <translation>Das Projekt konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>%1 does not seem to be the project&apos;s recording.</source>
        <translation>%1 scheint nicht die Aufnahme des Projekts zu sein.</translation>
    </message>
    <message>
        <source>With another recording, markers and edits will be out of place.</source>
        <translation>Mit einer anderen Aufnahme liegen Marker und Bearbeitungen an falscher Stelle.</translation>
    </message>
    <message>
        <source>The project&apos;s markers or trim do not fit it.</source>
        <translation>Die Marker oder der Zuschnitt des Projekts passen nicht dazu.</translation>
    </message>
    <message>
        <source>Locate Another…</source>
        <translation>Andere suchen…</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>Trotzdem verwenden</translation>
    </message>
    <message>
        <source>Save your changes as a new project?</source>
        <translation>Änderungen als neues Projekt speichern?</translation>
    </message>
    <message>
        <source>Save your changes to the project %1?</source>
        <translation>Änderungen am Projekt %1 speichern?</translation>
    </message>
    <message>
        <source>Settings and edits that are not saved will be lost. The recording itself is never changed.</source>
        <translation>Nicht gespeicherte Einstellungen und Bearbeitungen gehen verloren. Die Aufnahme selbst wird nie verändert.</translation>
    </message>
</context>
<context>
    <name>selebi::RareTimingPanel</name>
    <message>
        <source>Selection&apos;s Stretch</source>
        <translation>Dehnung der Auswahl</translation>
    </message>
    <message>
        <source>Stretches only the selection. What follows it moves along.</source>
        <translation>Dehnt nur die Auswahl. Was folgt, verschiebt sich mit.</translation>
    </message>
    <message>
        <source>Over the selection, the tempo moves evenly between two factors.</source>
        <translation>Im Verlauf der Auswahl geht das Tempo gleichmäßig von einem Faktor zum anderen über.</translation>
    </message>
    <message>
        <source>Ramp&apos;s First Factor</source>
        <translation>Anfangsfaktor der Rampe</translation>
    </message>
    <message>
        <source>Ramp&apos;s Last Factor</source>
        <translation>Endfaktor der Rampe</translation>
    </message>
    <message>
        <source>Apply Ramp</source>
        <translation>Rampe anwenden</translation>
    </message>
    <message>
        <source>Only the selection</source>
        <translation>Nur die Auswahl</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>Tempo ramp</source>
        <translation>Temporampe</translation>
    </message>
    <message>
        <source>For film that is shown at another rate, such as 25 to 23.976.</source>
        <translation>Für Film, der mit einer anderen Bildrate gezeigt wird, etwa 23,976 statt 25.</translation>
    </message>
    <message>
        <source>Source Frame Rate</source>
        <translation>Quellbildrate</translation>
    </message>
    <message>
        <source>Result Frame Rate</source>
        <translation>Zielbildrate</translation>
    </message>
    <message>
        <source>Film</source>
        <translation>Film</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Bildrate</translation>
    </message>
</context>
<context>
    <name>selebi::RateLane</name>
    <message>
        <source>rise</source>
        <translation>Anstieg</translation>
    </message>
    <message>
        <source>threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>sum of all bins</source>
        <translation>Summe aller Bins</translation>
    </message>
    <message>
        <source>sum of masked bins</source>
        <translation>Summe maskierter Bins</translation>
    </message>
    <message>
        <source>event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>prominence threshold</source>
        <translation>Prominenzschwelle</translation>
    </message>
    <message>
        <source>ratio %1</source>
        <translation>Verhältnis %1</translation>
    </message>
    <message>
        <source>Sum
(0 to 1)</source>
        <translation>Summe
(0 bis 1)</translation>
    </message>
    <message>
        <source>Rate
(0 to 1)</source>
        <translation>Rate
(0 bis 1)</translation>
    </message>
</context>
<context>
    <name>selebi::RatingBoard</name>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
</context>
<context>
    <name>selebi::RatingsPlot</name>
    <message>
        <source>Mean scores with their 95% confidence intervals</source>
        <translation>Mittlere Bewertungen mit ihren 95-%-Konfidenzintervallen</translation>
    </message>
</context>
<context>
    <name>selebi::ResultLane</name>
    <message>
        <source>result %1</source>
        <translation>Ergebnis %1</translation>
    </message>
    <message>
        <source>Time in the result (%1)</source>
        <translation>Zeit im Ergebnis (%1)</translation>
    </message>
</context>
<context>
    <name>selebi::ResultView</name>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spektrogramm</translation>
    </message>
    <message>
        <source>Short-window spectrogram</source>
        <translation>Spektrogramm (kurzes Fenster)</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Long-window spectrogram</source>
        <translation>Spektrogramm (langes Fenster)</translation>
    </message>
</context>
<context>
    <name>selebi::ResultsDialog</name>
    <message>
        <source>No results yet. Add the files of one or more listeners.</source>
        <translation>Noch keine Ergebnisse. Fügen Sie die Dateien einer oder mehrerer Testpersonen hinzu.</translation>
    </message>
    <message>
        <source>&amp;Export CSV</source>
        <translation>CSV &amp;exportieren</translation>
    </message>
    <message>
        <source>Test Results</source>
        <translation>Testergebnisse</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>Kandidat</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>How many scores each mean is taken over.</source>
        <translation>Aus wie vielen Bewertungen jeder Mittelwert gebildet ist.</translation>
    </message>
    <message>
        <source>Mean scores</source>
        <translation>Mittlere Bewertungen</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Testperson</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>ABX tests</source>
        <translation>ABX-Tests</translation>
    </message>
    <message>
        <source>Means with their 95% confidence intervals, over all scores.</source>
        <translation>Mittelwerte mit ihren 95-%-Konfidenzintervallen, über alle Bewertungen.</translation>
    </message>
    <message>
        <source>p is the chance of doing at least this well by guessing.</source>
        <translation>p ist die Wahrscheinlichkeit, durch Raten mindestens so gut abzuschneiden.</translation>
    </message>
    <message>
        <source>&amp;Add Results…</source>
        <translation>Ergebnisse &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Means and Intervals…</source>
        <translation>&amp;Mittelwerte und Intervalle…</translation>
    </message>
    <message>
        <source>Every &amp;Score…</source>
        <translation>Alle &amp;Bewertungen…</translation>
    </message>
    <message>
        <source>AB&amp;X Tests…</source>
        <translation>AB&amp;X-Tests…</translation>
    </message>
    <message>
        <source>Export Results</source>
        <translation>Ergebnisse exportieren</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Schließen</translation>
    </message>
    <message>
        <source>Tests: %1, of which unfinished: %2</source>
        <translation>Tests: %1, davon unvollständig: %2</translation>
    </message>
    <message>
        <source>Tests: %1</source>
        <translation>Tests: %1</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>Alle Aufnahmen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Told apart</source>
        <translation>Unterschieden</translation>
    </message>
    <message>
        <source>Could be guessing</source>
        <translation>Möglicherweise geraten</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unvollständig</translation>
    </message>
</context>
<context>
    <name>selebi::SelectionPanel</name>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>In the result, as a time such as 1:02.5, or as bar.beat.line.</source>
        <translation>Im Ergebnis, als Zeit wie 1:02,5 oder als Takt.Beat.Linie.</translation>
    </message>
    <message>
        <source>Selection&apos;s Start</source>
        <translation>Anfang der Auswahl</translation>
    </message>
    <message>
        <source>Selection&apos;s End</source>
        <translation>Ende der Auswahl</translation>
    </message>
    <message>
        <source>Selection&apos;s Length</source>
        <translation>Länge der Auswahl</translation>
    </message>
    <message>
        <source>Such as 2 bars, 3 beats or 1.5 s.</source>
        <translation>Etwa 2 Takte, 3 Beats oder 1,5 s.</translation>
    </message>
    <message>
        <source>Seamless loop</source>
        <translation>Nahtloser Loop</translation>
    </message>
    <message>
        <source>The end of the result leads into its start without a click.</source>
        <translation>Das Ende des Ergebnisses geht ohne Knacken in seinen Anfang über.</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Start, end</source>
        <translation>Anfang, Ende</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>The selection must end after it starts, within the result&apos;s %1.</source>
        <translation>Die Auswahl muss nach ihrem Anfang enden und innerhalb der Ergebnislänge von %1 liegen.</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Takte</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>selebi::SettingsTools</name>
    <message>
        <source>Delete this preset</source>
        <translation>Dieses Preset löschen</translation>
    </message>
    <message>
        <source>Save these settings as a preset</source>
        <translation>Diese Einstellungen als Preset speichern</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Apply Preset</source>
        <translation>Preset anwenden</translation>
    </message>
    <message>
        <source>An outside file is played as it is, and has no settings.</source>
        <translation>Eine externe Datei wird unverändert abgespielt und hat keine Einstellungen.</translation>
    </message>
    <message>
        <source>The original has no settings.</source>
        <translation>Das Original hat keine Einstellungen.</translation>
    </message>
    <message>
        <source>The presets could not be saved.</source>
        <translation>Die Presets konnten nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Save Preset</source>
        <translation>Preset speichern</translation>
    </message>
    <message>
        <source>There is a preset “%1” already.</source>
        <translation>Es gibt bereits ein Preset „%1“.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Delete the preset “%1”?</source>
        <translation>Preset „%1“ löschen?</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>selebi::SetupDialog</name>
    <message>
        <source>New ABX Test</source>
        <translation>Neuer ABX-Test</translation>
    </message>
    <message>
        <source>New Blind Test</source>
        <translation>Neuer Blindtest</translation>
    </message>
    <message>
        <source>A name or a number, to tell results apart</source>
        <translation>Name oder Nummer, um Ergebnisse zu unterscheiden</translation>
    </message>
    <message>
        <source>&amp;Listener</source>
        <translation>&amp;Testperson</translation>
    </message>
    <message>
        <source>&amp;Candidates</source>
        <translation>&amp;Kandidaten</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>&amp;Starten</translation>
    </message>
    <message>
        <source>&amp;Trials</source>
        <translation>&amp;Durchgänge</translation>
    </message>
    <message>
        <source>Copy an &amp;Earlier Test…</source>
        <translation>F&amp;rüheren Test kopieren…</translation>
    </message>
    <message>
        <source>Give another listener the same test, in a new order.</source>
        <translation>Gibt einer weiteren Testperson denselben Test in neuer Reihenfolge.</translation>
    </message>
    <message>
        <source>Can two candidates be told apart at all? In each trial, X is one of the two at random, and you say which.</source>
        <translation>Lassen sich zwei Kandidaten überhaupt unterscheiden? In jedem Durchgang ist X zufällig einer der beiden, und Sie sagen, welcher.</translation>
    </message>
    <message>
        <source>Each recording is stretched by each factor. The candidates are hidden and shuffled, and you rate them against the original.</source>
        <translation>Jede Aufnahme wird um jeden Faktor gedehnt. Die Kandidaten werden verdeckt und gemischt, und Sie bewerten sie im Vergleich zum Original.</translation>
    </message>
    <message>
        <source>%1 (only for &quot;%2&quot; at %3)</source>
        <translation>%1 (nur für „%2“ bei %3)</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>Add Recordings</source>
        <translation>Aufnahmen hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Recordings</source>
        <translation>&amp;Aufnahmen</translation>
    </message>
    <message>
        <source>One or more, with spaces or semicolons between them.</source>
        <translation>Einer oder mehrere, durch Leerzeichen oder Semikolons getrennt.</translation>
    </message>
    <message>
        <source>&amp;Factors</source>
        <translation>&amp;Faktoren</translation>
    </message>
    <message>
        <source>C&amp;hoose…</source>
        <translation>&amp;Wählen…</translation>
    </message>
    <message>
        <source>Ans&amp;wers go to</source>
        <translation>A&amp;ntwortdatei</translation>
    </message>
    <message>
        <source>That is an ABX test.</source>
        <translation>Das ist ein ABX-Test.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already there, and may hold someone&apos;s answers. Choose another name.</source>
        <translation>„%1“ ist bereits vorhanden und enthält möglicherweise Antworten. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 against %2 at %3. Trials: %4.</source>
        <translation>%1 gegen %2 bei %3. Durchgänge: %4.</translation>
    </message>
    <message>
        <source>Each recording at %1. Trials: %2. Scores to give: %3.</source>
        <translation>Jede Aufnahme bei %1. Durchgänge: %2. Bewertungen: %3.</translation>
    </message>
    <message>
        <source>Listening test</source>
        <translation>Hörtest</translation>
    </message>
</context>
<context>
    <name>selebi::Snapping</name>
    <message>
        <source>Snap to Events and &amp;Grid</source>
        <translation>An Ereignissen und Raster e&amp;inrasten</translation>
    </message>
</context>
<context>
    <name>selebi::SoundChooser</name>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>The method that is heard and exported. SELEBI+ suits most music. Analyse has its settings.</source>
        <translation>Das Verfahren, das zu hören ist und exportiert wird. SELEBI+ passt zu fast jeder Musik. Die Einstellungen stehen in der Analyse.</translation>
    </message>
    <message>
        <source>This sound does not follow the speed, the markers or the pitch.</source>
        <translation>Dieser Klang folgt weder Geschwindigkeit noch Markern oder Tonhöhe.</translation>
    </message>
</context>
<context>
    <name>selebi::SourceView</name>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
</context>
<context>
    <name>selebi::SpeedLane</name>
    <message>
        <source>Local speed</source>
        <translation>Lokale Geschwindigkeit</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschw.</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>Geschwindigkeit %1</translation>
    </message>
</context>
<context>
    <name>selebi::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 Kanäle</translation>
    </message>
    <message>
        <source>1 event</source>
        <translation>1 Ereignis</translation>
    </message>
    <message>
        <source>%L1 events</source>
        <translation>%L1 Ereignisse</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>%1 ausgewählt</translation>
    </message>
    <message>
        <source>Rendering</source>
        <translation>Wird gerendert</translation>
    </message>
    <message>
        <source>Rendering stopped</source>
        <translation>Rendern angehalten</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Underruns: %1</source>
        <translation>Aussetzer: %1</translation>
    </message>
    <message>
        <source>A stretch raises the peaks. So that they cannot clip, everything that is played, the original too, is turned down by this much. Exports are not affected.</source>
        <translation>Dehnen erhöht die Spitzen. Damit sie nicht übersteuern, wird alles Abgespielte, auch das Original, um so viel leiser. Exporte bleiben davon unberührt.</translation>
    </message>
    <message>
        <source>Headroom %1 dB</source>
        <translation>Headroom %1 dB</translation>
    </message>
</context>
<context>
    <name>selebi::StemPanel</name>
    <message>
        <source>Stems</source>
        <translation>Stems</translation>
    </message>
</context>
<context>
    <name>selebi::StemTools</name>
    <message>
        <source>S&amp;tems</source>
        <translation>S&amp;tems</translation>
    </message>
    <message>
        <source>&amp;Add Stems…</source>
        <translation>Stems &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Export Stems…</source>
        <translation>Stems &amp;exportieren…</translation>
    </message>
    <message>
        <source>No stem was added.</source>
        <translation>Es wurde kein Stem hinzugefügt.</translation>
    </message>
    <message>
        <source>Add Stems</source>
        <translation>Stems hinzufügen</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 suchen</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>&amp;Locate…</source>
        <translation>&amp;Suchen…</translation>
    </message>
    <message>
        <source>Locate…</source>
        <translation>Suchen…</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>S&amp;tumm</translation>
    </message>
    <message>
        <source>Mute %1</source>
        <translation>%1 stummschalten</translation>
    </message>
    <message>
        <source>Change Mute</source>
        <translation>Stummschaltung ändern</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>&amp;Solo</translation>
    </message>
    <message>
        <source>Solo %1</source>
        <translation>%1 solo hören</translation>
    </message>
    <message>
        <source>Change Solo</source>
        <translation>Solo ändern</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
</context>
<context>
    <name>selebi::StretchTools</name>
    <message>
        <source>Change Stretch</source>
        <translation>Dehnung ändern</translation>
    </message>
    <message>
        <source>Back to the recording&apos;s own speed</source>
        <translation>Zurück zur Geschwindigkeit der Aufnahme</translation>
    </message>
    <message>
        <source>How many times as long the result is. It also takes a speed such as 60%, a tempo such as 140 bpm, or a duration such as 3:30.</source>
        <translation>Wievielmal so lang das Ergebnis ist. Möglich sind auch eine Geschwindigkeit wie 60%, ein Tempo wie 140 bpm oder eine Dauer wie 3:30.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>Type the &amp;Stretch</source>
        <translation>Deh&amp;nung eingeben</translation>
    </message>
    <message>
        <source>The speed must be from %1% to %2%.</source>
        <translation>Die Geschwindigkeit muss zwischen %1% und %2% liegen.</translation>
    </message>
    <message>
        <source>“%1” is not a factor such as 1.5, a speed such as 60%, a tempo such as 140 bpm, or a duration such as 3:30.</source>
        <translation>„%1“ ist kein Faktor wie 1,5, keine Geschwindigkeit wie 60%, kein Tempo wie 140 bpm und keine Dauer wie 3:30.</translation>
    </message>
</context>
<context>
    <name>selebi::TempoTools</name>
    <message>
        <source>Corrects a tempo that was counted wrongly. The sound stays as it is.</source>
        <translation>Korrigiert ein falsch gezähltes Tempo. Der Klang bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>&amp;Halve the Tempo</source>
        <translation>Tempo &amp;halbieren</translation>
    </message>
    <message>
        <source>Halve the Tempo</source>
        <translation>Tempo halbieren</translation>
    </message>
    <message>
        <source>D&amp;ouble the Tempo</source>
        <translation>Tempo ver&amp;doppeln</translation>
    </message>
    <message>
        <source>Double the Tempo</source>
        <translation>Tempo verdoppeln</translation>
    </message>
    <message>
        <source>T&amp;ap the Tempo</source>
        <translation>Tempo ti&amp;ppen</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Tap</translation>
    </message>
    <message>
        <source>Tap along while it plays, starting on the first beat of a bar.</source>
        <translation>Tippen Sie während der Wiedergabe mit, beginnend auf der Eins eines Takts.</translation>
    </message>
    <message>
        <source>Su&amp;ggest Tempo</source>
        <translation>Tempo &amp;vorschlagen</translation>
    </message>
    <message>
        <source>Suggest</source>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>Start the Gri&amp;d at Playhead</source>
        <translation>&amp;Raster an Abspielposition beginnen</translation>
    </message>
    <message>
        <source>Move Grid</source>
        <translation>Raster verschieben</translation>
    </message>
    <message>
        <source>&amp;Quantise</source>
        <translation>&amp;Quantisieren</translation>
    </message>
    <message>
        <source>Suggest Tempo</source>
        <translation>Tempo vorschlagen</translation>
    </message>
    <message>
        <source>Keep tapping.</source>
        <translation>Tippen Sie weiter.</translation>
    </message>
    <message>
        <source>Tap Tempo</source>
        <translation>Tempo tippen</translation>
    </message>
    <message>
        <source>Tapped %1 BPM.</source>
        <translation>%1 BPM getippt.</translation>
    </message>
    <message>
        <source>There are no events to quantise.</source>
        <translation>Es gibt keine Ereignisse zum Quantisieren.</translation>
    </message>
    <message>
        <source>Quantise</source>
        <translation>Quantisieren</translation>
    </message>
    <message>
        <source>From the beat of the selection, or else of all that is heard.</source>
        <translation>Aus dem Beat der Auswahl, sonst aus allem, was zu hören ist.</translation>
    </message>
    <message>
        <source>Finding the tempo</source>
        <translation>Tempo wird gesucht</translation>
    </message>
    <message>
        <source>No steady beat was found. Select a few bars, or type or tap the tempo.</source>
        <translation>Es wurde kein gleichmäßiger Beat gefunden. Wählen Sie einige Takte aus, oder geben Sie das Tempo ein oder tippen Sie es.</translation>
    </message>
    <message>
        <source>The beat suggests %1 BPM.</source>
        <translation>Der Beat deutet auf %1 BPM hin.</translation>
    </message>
</context>
<context>
    <name>selebi::TestDialog</name>
    <message>
        <source>Save &amp;Elsewhere…</source>
        <translation>&amp;Woanders speichern…</translation>
    </message>
    <message>
        <source>&amp;Previous</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>ABX Test</source>
        <translation>ABX-Test</translation>
    </message>
    <message>
        <source>Blind Test</source>
        <translation>Blindtest</translation>
    </message>
    <message>
        <source>Continue &amp;Later</source>
        <translation>&amp;Später fortsetzen</translation>
    </message>
    <message>
        <source>X is either A or B. Switch with the number keys as often as you like, then say which.</source>
        <translation>X ist entweder A oder B. Schalten Sie mit den Zifferntasten beliebig oft um und entscheiden Sie dann.</translation>
    </message>
    <message>
        <source>Set a comfortable volume. Rate each stretched sound against the reference, switching with the number keys as often as you like.</source>
        <translation>Stellen Sie eine angenehme Lautstärke ein. Bewerten Sie jede gedehnte Hörprobe im Vergleich zur Referenz; mit den Zifferntasten können Sie beliebig oft umschalten.</translation>
    </message>
    <message>
        <source>Trial %1 of %2</source>
        <translation>Durchgang %1 von %2</translation>
    </message>
    <message>
        <source>Scores still to give: %1</source>
        <translation>Offene Bewertungen: %1</translation>
    </message>
    <message>
        <source>Your answers are saved as you give them.</source>
        <translation>Ihre Antworten werden laufend gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>W&amp;eiter</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>&amp;Fertig</translation>
    </message>
    <message>
        <source>Save the Answers</source>
        <translation>Antworten speichern</translation>
    </message>
    <message>
        <source>Listening tests</source>
        <translation>Hörtests</translation>
    </message>
    <message>
        <source>Your latest answers could not be saved.</source>
        <translation>Ihre letzten Antworten konnten nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Close and Lose Them</source>
        <translation>Schließen und verwerfen</translation>
    </message>
    <message>
        <source>Play the reference, and then each sound, to rate it.</source>
        <translation>Zum Bewerten erst die Referenz und dann jeden Klang abspielen.</translation>
    </message>
    <message>
        <source>Play a sound to rate it. Scores still to give: %1</source>
        <translation>Einen Klang abspielen, um ihn zu bewerten. Offene Bewertungen: %1</translation>
    </message>
</context>
<context>
    <name>selebi::TimeRuler</name>
    <message>
        <source>Time ruler</source>
        <translation>Zeitlineal</translation>
    </message>
</context>
<context>
    <name>selebi::TimingPanel</name>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Dehnung</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Of the result, as 90.5, 1:30.5 or 250 ms.</source>
        <translation>Die Dauer des Ergebnisses, etwa 90,5 oder 1:30,5 oder 250 ms.</translation>
    </message>
    <message>
        <source>Source Tempo</source>
        <translation>Quelltempo</translation>
    </message>
    <message>
        <source>In beats per minute. It gives the beat grid; 0 removes that.</source>
        <translation>In Beats pro Minute. Daraus ergibt sich das Taktraster; 0 entfernt es.</translation>
    </message>
    <message>
        <source>Result Tempo</source>
        <translation>Zieltempo</translation>
    </message>
    <message>
        <source>In beats per minute. Enter the source&apos;s tempo first.</source>
        <translation>In Beats pro Minute. Geben Sie zuerst das Quelltempo ein.</translation>
    </message>
    <message>
        <source>Shifts the pitch and keeps the length. A semitone has 100 cents.</source>
        <translation>Ändert die Tonhöhe und behält die Länge bei. Ein Halbton hat 100 Cent.</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Tonhöhe</translation>
    </message>
    <message>
        <source>Semitones</source>
        <translation>Halbtöne</translation>
    </message>
    <message>
        <source>st</source>
        <comment>semitones</comment>
        <translation>HT</translation>
    </message>
    <message>
        <source>Cents</source>
        <translation>Cent</translation>
    </message>
    <message>
        <source>ct</source>
        <comment>cents</comment>
        <translation>ct</translation>
    </message>
    <message>
        <source>Keep formants</source>
        <translation>Formanten erhalten</translation>
    </message>
    <message>
        <source>A shifted voice or instrument keeps its character.</source>
        <translation>Transponierte Stimmen und Instrumente behalten ihren Charakter.</translation>
    </message>
    <message>
        <source>Beats, lines</source>
        <extracomment>Beats per bar, and grid lines per beat. This and the next labels have room for 14 letters.</extracomment>
        <translation>Beats, Linien</translation>
    </message>
    <message>
        <source>Beats per Bar</source>
        <translation>Beats pro Takt</translation>
    </message>
    <message>
        <source>3 for a waltz.</source>
        <translation>3 für einen Walzer.</translation>
    </message>
    <message>
        <source>Lines per Beat</source>
        <translation>Linien pro Beat</translation>
    </message>
    <message>
        <source>4 gives sixteenth notes, and 3 triplets.</source>
        <translation>4 ergibt Sechzehntel, 3 ergibt Triolen.</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>Erster Takt</translation>
    </message>
    <message>
        <source>First Bar</source>
        <translation>Rasterbeginn</translation>
    </message>
    <message>
        <source>Where the grid starts, in the time of the result.</source>
        <translation>Wo das Raster beginnt, in der Zeit des Ergebnisses.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>How far Quantise moves an event toward its line.</source>
        <translation>Wie weit das Quantisieren ein Ereignis zu seiner Rasterlinie hin verschiebt.</translation>
    </message>
    <message>
        <source>Strength, swing</source>
        <translation>Stärke, Swing</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Swing</translation>
    </message>
    <message>
        <source>Quantise delays every second line. 100% gives triplets.</source>
        <translation>Das Quantisieren verzögert jede zweite Rasterlinie. 100 % ergibt Triolen.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschw.</translation>
    </message>
    <message>
        <source>Under 100% is slower, and over 100% is faster.</source>
        <translation>Unter 100% ist langsamer, über 100% schneller.</translation>
    </message>
    <message>
        <source>How many times as long the result is.</source>
        <translation>Wievielmal so lang das Ergebnis ist.</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>BPM</source>
        <translation>BPM</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
</context>
<context>
    <name>selebi::TimingTools</name>
    <message>
        <source>Import &amp;Labels as Markers…</source>
        <translation>&amp;Textmarken als Marker importieren…</translation>
    </message>
    <message>
        <source>&amp;Import Time Map…</source>
        <translation>Time-Map &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Export Time Map…</source>
        <translation>Time-Map &amp;exportieren…</translation>
    </message>
    <message>
        <source>Import Time Map</source>
        <translation>Time-Map importieren</translation>
    </message>
    <message>
        <source>Time maps</source>
        <translation>Time-Maps</translation>
    </message>
    <message>
        <source>The time map was not imported.</source>
        <translation>Die Time-Map wurde nicht importiert.</translation>
    </message>
    <message>
        <source>The time map does not say where the recording ends.</source>
        <translation>Die Time-Map gibt nicht an, wo die Aufnahme endet.</translation>
    </message>
    <message>
        <source>The result can keep its length of %1, or the last slope can continue to %2.</source>
        <translation>Das Ergebnis kann seine Länge von %1 behalten, oder die letzte Steigung wird bis %2 fortgesetzt.</translation>
    </message>
    <message>
        <source>Keep the Length</source>
        <translation>Länge beibehalten</translation>
    </message>
    <message>
        <source>Continue the Slope</source>
        <translation>Steigung fortsetzen</translation>
    </message>
    <message>
        <source>Import Labels as Markers</source>
        <translation>Textmarken als Marker importieren</translation>
    </message>
    <message>
        <source>Labels and event lists</source>
        <translation>Textmarken und Ereignislisten</translation>
    </message>
    <message>
        <source>Export Time Map</source>
        <translation>Time-Map exportieren</translation>
    </message>
    <message>
        <source>time map</source>
        <translation>Time-Map</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Es wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>&amp;Trim to Selection</source>
        <translation>Auf Auswahl &amp;zuschneiden</translation>
    </message>
    <message>
        <source>Trim</source>
        <translation>Zuschneiden</translation>
    </message>
    <message>
        <source>&amp;Remove Trim</source>
        <translation>Zuschnitt &amp;aufheben</translation>
    </message>
    <message>
        <source>Remove Trim</source>
        <translation>Zuschnitt aufheben</translation>
    </message>
    <message>
        <source>Local speed</source>
        <translation>Lokale Geschwindigkeit</translation>
    </message>
    <message>
        <source>Untrim</source>
        <translation>Aufheben</translation>
    </message>
    <message>
        <source>The time map&apos;s first line, “%1 %2”, was passed over, since the result starts where the recording does. The later lines hold.</source>
        <translation>Die erste Zeile der Time-Map, „%1 %2“, wurde übergangen, da das Ergebnis mit der Aufnahme beginnt. Die späteren Zeilen gelten.</translation>
    </message>
</context>
<context>
    <name>selebi::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
</context>
<context>
    <name>selebi::TransportTools</name>
    <message>
        <source>Playhead</source>
        <translation>Abspielposition</translation>
    </message>
    <message>
        <source>The playhead, in the time of the source</source>
        <translation>Die Abspielposition, in der Zeit der Quelle</translation>
    </message>
    <message>
        <source>Plays every candidate as loud as the original, with the gain shown. Exports are not affected.</source>
        <translation>Spielt jeden Kandidaten so laut wie das Original, mit der angezeigten Verstärkung. Exporte bleiben unverändert.</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Wiedergabe/Pause</translation>
    </message>
    <message>
        <source>Back to the &amp;Start</source>
        <translation>Zum &amp;Anfang</translation>
    </message>
    <message>
        <source>Play Around the &amp;Event</source>
        <translation>&amp;Umgebung des Ereignisses abspielen</translation>
    </message>
    <message>
        <source>&amp;Loop the Selection</source>
        <translation>Auswahl &amp;loopen</translation>
    </message>
    <message>
        <source>&amp;Follow the Playhead</source>
        <translation>Der Abspielposition &amp;folgen</translation>
    </message>
    <message>
        <source>&amp;Match Loudness</source>
        <translation>Laut&amp;heit angleichen</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>M&amp;ute</source>
        <translation>&amp;Stumm</translation>
    </message>
    <message>
        <source>Volume: off</source>
        <translation>Lautstärke: aus</translation>
    </message>
    <message>
        <source>Volume: %1 dB</source>
        <translation>Lautstärke: %1 dB</translation>
    </message>
    <message>
        <source>Match loudness: %1 dB</source>
        <translation>Lautheit angleichen: %1 dB</translation>
    </message>
    <message>
        <source>Match loudness</source>
        <translation>Lautheit angleichen</translation>
    </message>
    <message>
        <source>Bar, beat and line of the playhead</source>
        <translation>Takt, Beat und Linie der Abspielposition</translation>
    </message>
    <message>
        <source>Metron&amp;ome</source>
        <translation>&amp;Metronom</translation>
    </message>
    <message>
        <source>The metronome needs a tempo: type it, or tap it with B.</source>
        <translation>Das Metronom braucht ein Tempo: Geben Sie es ein oder tippen Sie es mit B.</translation>
    </message>
    <message>
        <source>Nothing can be heard. %1</source>
        <translation>Es ist nichts zu hören. %1</translation>
    </message>
    <message>
        <source>The playhead, in the time of the result</source>
        <translation>Die Abspielposition in der Zeit des Ergebnisses</translation>
    </message>
</context>
<context>
    <name>selebi::ValueControl</name>
    <message>
        <source>Reset %1</source>
        <translation>%1 zurücksetzen</translation>
    </message>
    <message>
        <source>At the present factor this does not change the sound.</source>
        <translation>Beim jetzigen Faktor ändert dies den Klang nicht.</translation>
    </message>
</context>
<context>
    <name>selebi::ViewCommands</name>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Select &amp;Nothing</source>
        <translation>Auswahl auf&amp;heben</translation>
    </message>
    <message>
        <source>&amp;Start Selection at Playhead</source>
        <translation>Auswahl an Abspielposition &amp;beginnen</translation>
    </message>
    <message>
        <source>&amp;End Selection at Playhead</source>
        <translation>Auswahl an Abspielposition b&amp;eenden</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>Show &amp;Everything</source>
        <translation>&amp;Alles anzeigen</translation>
    </message>
    <message>
        <source>Zoom to &amp;Selection</source>
        <translation>Auf Aus&amp;wahl zoomen</translation>
    </message>
    <message>
        <source>Zoom to E&amp;vent</source>
        <translation>Auf &amp;Ereignis zoomen</translation>
    </message>
    <message>
        <source>&amp;Logarithmic Frequency</source>
        <translation>Logarithmische &amp;Frequenzachse</translation>
    </message>
    <message>
        <source>&amp;dB Range…</source>
        <translation>dB-&amp;Bereich…</translation>
    </message>
    <message>
        <source>&amp;Channel</source>
        <translation>Ka&amp;nal</translation>
    </message>
    <message>
        <source>Dark &amp;Theme</source>
        <translation>D&amp;unkles Design</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes the next time Selebi starts.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Selebi.</translation>
    </message>
    <message>
        <source>All Channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>dB Range</source>
        <translation>dB-Bereich</translation>
    </message>
    <message>
        <source>Fill the &amp;Window with This Plot</source>
        <translation>Fens&amp;ter mit diesem Diagramm füllen</translation>
    </message>
    <message>
        <source>Fre&amp;quencies</source>
        <translation>Fre&amp;quenzen</translation>
    </message>
    <message>
        <source>Zoom &amp;In on Frequencies</source>
        <translation>Frequenzen ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out from Frequencies</source>
        <translation>Frequenzen ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Higher Frequencies</source>
        <translation>&amp;Höhere Frequenzen</translation>
    </message>
    <message>
        <source>&amp;Lower Frequencies</source>
        <translation>&amp;Tiefere Frequenzen</translation>
    </message>
    <message>
        <source>&amp;All Frequencies</source>
        <translation>&amp;Alle Frequenzen</translation>
    </message>
    <message>
        <source>Note Na&amp;mes</source>
        <translation>Notenna&amp;men</translation>
    </message>
</context>
<context>
    <name>selebi::WarpEditor</name>
    <message>
        <source>zoom in to see the hits</source>
        <translation>vergrößern, um die Schläge zu sehen</translation>
    </message>
    <message>
        <source>hit: drag it, with Ctrl to move it alone</source>
        <translation>Schlag: ziehen, mit Strg nur diesen</translation>
    </message>
    <message>
        <source>warp marker</source>
        <translation>Warp-Marker</translation>
    </message>
    <message>
        <source>%1 in the recording</source>
        <translation>%1 in der Aufnahme</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>Geschwindigkeit %1</translation>
    </message>
</context>
<context>
    <name>selebi::WarpEvents</name>
    <message>
        <source>Finding events</source>
        <translation>Ereignisse werden gesucht</translation>
    </message>
    <message>
        <source>This will be done once all events are found.</source>
        <translation>Dies wird ausgeführt, sobald alle Ereignisse gefunden sind.</translation>
    </message>
</context>
<context>
    <name>selebi::WaveformLane</name>
    <message>
        <source>detected event</source>
        <translation>erkanntes Ereignis</translation>
    </message>
    <message>
        <source>your edit</source>
        <translation>manuell bearbeitet</translation>
    </message>
</context>
<context>
    <name>selebi::WelcomePage</name>
    <message>
        <source>Stretch a recording and keep its drums sharp.</source>
        <translation>Dehnen Sie eine Aufnahme, und die Drums bleiben knackig.</translation>
    </message>
    <message>
        <source>or drop a recording or a project here</source>
        <translation>oder eine Aufnahme oder ein Projekt hierher ziehen</translation>
    </message>
    <message>
        <source>Try a demo</source>
        <translation>Demo ausprobieren</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
</context>
<context>
    <name>selebi::WindowsLane</name>
    <message>
        <source>below %1</source>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>hop (right axis)</source>
        <translation>Hop (rechte Achse)</translation>
    </message>
    <message>
        <source>unstretched</source>
        <translation>ungedehnt</translation>
    </message>
    <message>
        <source>shrinking</source>
        <translation>schrumpfend</translation>
    </message>
    <message>
        <source>short</source>
        <translation>kurz</translation>
    </message>
    <message>
        <source>growing</source>
        <translation>wachsend</translation>
    </message>
    <message>
        <source>window %1 ms   hop %2 ms</source>
        <translation>Fenster %1 ms   Hop %2 ms</translation>
    </message>
    <message>
        <source>Window
(ms)</source>
        <translation>Fenster
(ms)</translation>
    </message>
    <message>
        <source>Hop
(ms)</source>
        <translation>Hop
(ms)</translation>
    </message>
</context>
<context>
    <name>selebi::Workspace</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>&amp;Zeit</translation>
    </message>
    <message>
        <source>Eve&amp;nts</source>
        <translation>&amp;Ereignisse</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>Hö&amp;ren</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>E&amp;xport Other</source>
        <translation>&amp;Weitere Exporte</translation>
    </message>
</context>
</TS>
