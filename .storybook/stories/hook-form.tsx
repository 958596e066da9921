import { type Signer, type UploadedFile, Uploader } from '@bucketdrop/react'
import { type ReactElement, useState } from 'react'
import { Controller, useForm } from 'react-hook-form'
import { Submitted } from './examples/submitted.tsx'

interface Claim {
  files: UploadedFile[]
}

export function ClaimForm({ signer }: { signer: Signer }): ReactElement {
  const [claim, setClaim] = useState<Claim>()
  const { control, handleSubmit, reset, formState } = useForm<Claim>({ defaultValues: { files: [] } })
  return (
    <form className="stack" noValidate onSubmit={handleSubmit(setClaim)}>
      <Controller
        name="files"
        control={control}
        rules={{ required: 'Attach at least one file.' }}
        render={({ field }) => (
          <Uploader ref={field.ref} signer={signer} files={field.value} onFilesChange={field.onChange} />
        )}
      />
      {formState.errors.files && <p role="alert">{formState.errors.files.message}</p>}
      <div className="inline">
        <button type="submit" className="plain">
          Submit
        </button>
        <button type="reset" className="plain" onClick={() => reset(undefined, { keepDefaultValues: true })}>
          Reset
        </button>
      </div>
      <Submitted value={claim} />
    </form>
  )
}
