import type { AfterJson, AnyData, AnyMeta, OnlyJson } from './json.ts'
import type { FullSigner, Signer } from './signer.ts'

/** Carries the types of `meta` and `data` from an endpoint, through its signer, to an uploader. */
export interface CarriesTypes<Meta = unknown, Data = unknown> {
  /** For the compiler only. It is never set. */
  readonly '~types'?: { meta: Meta; data: Data }
}

type TypesOf<Endpoint extends CarriesTypes> = NonNullable<Endpoint['~types']>

/** `T`, written so that the compiler can see that it extends `Bound`. */
type Within<Bound, T> = T extends Bound ? T : Bound

/** The type of the `meta` that a page sends to an endpoint, as in `MetaOf<typeof endpoint>`. */
export type MetaOf<Endpoint extends CarriesTypes> = Within<AnyMeta, OnlyJson<TypesOf<Endpoint>['meta']>>

/**
 * The type of `file.data` on the page: what the endpoint's `onUploaded` hook returns, after conversion to
 * JSON. Use it as `UploadedFile<DataOf<typeof endpoint>>`.
 */
export type DataOf<Endpoint extends CarriesTypes> = Within<AnyData, AfterJson<TypesOf<Endpoint>['data']>>

/** A signer with an endpoint's types. Any `FullSigner`, such as a mock, is assignable to it. */
export type SignerFor<Endpoint extends CarriesTypes> = FullSigner &
  CarriesTypes<MetaOf<Endpoint>, DataOf<Endpoint>>

type RoutesOf<Endpoint> = Endpoint extends { readonly '~routes'?: infer Routes }
  ? unknown extends Routes
    ? Record<string, unknown>
    : Routes
  : Record<string, unknown>

/** The types of one route of `createUploads`, as in `DataOf<RouteOf<typeof uploads, 'photo'>>`. */
export type RouteOf<Endpoint, Name extends keyof RoutesOf<Endpoint>> = RoutesOf<Endpoint>[Name] extends {
  meta: infer Meta
  data: infer Data
}
  ? CarriesTypes<Meta, Data>
  : CarriesTypes

/** What `httpSigner` returns. */
export type HttpSigner<Endpoint extends CarriesTypes = CarriesTypes> = SignerFor<Endpoint> &
  Required<Signer> & {
    /** Returns the signer for one route of `createUploads`. */
    route<Name extends keyof RoutesOf<Endpoint> & string>(
      name: Name,
    ): SignerFor<RouteOf<Endpoint, Name>> & Required<Signer>
  }
