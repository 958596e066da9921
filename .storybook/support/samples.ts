const MiB = 1024 ** 2

export const sampleFile = (name: string, megabytes: number, type = ''): File =>
  new File([new Uint8Array(Math.round(megabytes * MiB))], name, { type })

/** A drawn landscape, so that the stories need no image files. */
export async function samplePhoto(name: string, hue: number): Promise<File> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1200, height: 900 })
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
  const sky = pen.createLinearGradient(0, 0, 0, 620)
  sky.addColorStop(0, `hsl(${hue} 70% 58%)`)
  sky.addColorStop(1, `hsl(${hue + 55} 95% 84%)`)
  pen.fillStyle = sky
  pen.fillRect(0, 0, 1200, 900)
  pen.fillStyle = '#fffbe8'
  pen.arc(350 + ((hue * 7) % 500), 330, 85, 0, 7)
  pen.fill()
  for (let ridge = 0; ridge < 4; ridge++) {
    pen.beginPath()
    pen.moveTo(0, 900)
    for (let x = 0; x <= 1200; x += 10)
      pen.lineTo(
        x,
        480 +
          ridge * 105 +
          Math.sin(x / (130 + ridge * 40) + hue + ridge * 2) * 55 +
          Math.sin(x / 47 + ridge) * 9,
      )
    pen.lineTo(1200, 900)
    pen.fillStyle = `hsl(${hue + 10} 42% ${54 - ridge * 12}%)`
    pen.fill()
  }
  // toBlob waits for an idle moment, which can be seconds away.
  const jpeg = await (await fetch(canvas.toDataURL('image/jpeg'))).blob()
  return new File([jpeg], name, { type: 'image/jpeg' })
}

export const photos = (): Promise<File[]> =>
  Promise.all(
    ['Dunes', 'Fjord', 'Heather', 'Pines', 'Dusk', 'Lagoon'].map((name, index) =>
      samplePhoto(`${name}.jpg`, [10, 205, 275, 140, 325, 175][index] ?? 0),
    ),
  )

export const mixedFiles = async (): Promise<File[]> => [
  await samplePhoto('Fjord at dawn.jpg', 205),
  sampleFile('Quarterly report.pdf', 1.4, 'application/pdf'),
  sampleFile('Launch film.mp4', 46, 'video/mp4'),
]

/** The last is too large, so that an error shows. */
export const showcaseFiles = async (): Promise<File[]> => [
  await samplePhoto('Fjord at dawn.jpg', 205),
  sampleFile('Price list.pdf', 0.2, 'application/pdf'),
  sampleFile('Launch film.mp4', 12, 'video/mp4'),
]
