// Written by `masthead types`. Run it again when a schema changes; edits here are lost.
/* eslint-disable */

interface MastheadContentTypes {
  "api::article.article": {
    modelType: "contentType";
    uid: "api::article.article";
    kind: "collectionType";
    route: "articles";
    info: { singularName: "article"; pluralName: "articles" };
    options: { draftAndPublish: true };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      content: { type: "richtext" };
      excerpt: { type: "text" };
      date: { type: "datetime" };
      kind: { type: "enumeration"; enum: ["post", "page"]; default: "post"; required: true };
      price: { type: "decimal" };
      sample: { type: "boolean"; default: false; required: true };
      cover: { type: "media"; multiple: false };
      category: { type: "relation"; relation: "manyToOne"; target: "api::category.category" };
      tags: { type: "relation"; relation: "manyToMany"; target: "api::tag.tag" };
      author: { type: "relation"; relation: "manyToOne"; target: "api::author.author" };
    };
  };
  "api::author.author": {
    modelType: "contentType";
    uid: "api::author.author";
    kind: "collectionType";
    route: "authors";
    info: { singularName: "author"; pluralName: "authors" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      description: { type: "text" };
      sample: { type: "boolean"; default: false; required: true };
      articles: { type: "relation"; relation: "oneToMany"; target: "api::article.article" };
    };
  };
  "api::category.category": {
    modelType: "contentType";
    uid: "api::category.category";
    kind: "collectionType";
    route: "categories";
    info: { singularName: "category"; pluralName: "categories" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      description: { type: "text" };
      sample: { type: "boolean"; default: false; required: true };
      articles: { type: "relation"; relation: "oneToMany"; target: "api::article.article" };
    };
  };
  "api::order.order": {
    modelType: "contentType";
    uid: "api::order.order";
    kind: "collectionType";
    route: "orders";
    info: { singularName: "order"; pluralName: "orders" };
    options: { draftAndPublish: false };
    attributes: {
      reference: { type: "string"; writable: false; required: true };
      status: { type: "enumeration"; enum: ["pending", "paid", "fulfilled", "canceled", "refunded"]; required: true };
      items: { type: "json"; writable: false };
      summary: { type: "text"; writable: false };
      hasProducts: { type: "boolean"; default: false; writable: false; required: true };
      currency: { type: "string"; writable: false; required: true };
      subtotal: { type: "decimal"; default: 0; writable: false; required: true };
      discount: { type: "decimal"; default: 0; writable: false; required: true };
      shipping: { type: "decimal"; default: 0; writable: false; required: true };
      tax: { type: "decimal"; default: 0; writable: false; required: true };
      total: { type: "decimal"; default: 0; writable: false; required: true };
      amountRefunded: { type: "decimal"; default: 0; writable: false; required: true };
      customerEmail: { type: "string"; writable: false };
      customerName: { type: "string"; writable: false };
      shippingAddress: { type: "json"; writable: false };
      stripeSessionId: { type: "string"; writable: false };
      stripePaymentIntentId: { type: "string"; writable: false };
      awaitingBank: { type: "boolean"; default: false; writable: false; required: true };
      cancelReason: { type: "enumeration"; enum: ["expired", "abandoned", "replaced", "payment-failed", "not-started"]; writable: false };
      flags: { type: "json"; default: []; writable: false };
      needsAttention: { type: "boolean"; default: false; required: true };
      disputeStatus: { type: "string"; writable: false };
      note: { type: "text" };
      test: { type: "boolean"; default: false; writable: false; required: true };
      sandbox: { type: "boolean"; default: false; writable: false; required: true };
      completedAt: { type: "datetime"; writable: false };
      fulfilledAt: { type: "datetime" };
    };
  };
  "api::payment.payment": {
    modelType: "contentType";
    uid: "api::payment.payment";
    kind: "collectionType";
    route: "payments";
    info: { singularName: "payment"; pluralName: "payments" };
    options: { draftAndPublish: false };
    attributes: {
      stripePaymentIntentId: { type: "string"; writable: false };
      amount: { type: "decimal"; default: 0; writable: false; required: true };
      currency: { type: "string"; writable: false; required: true };
      status: { type: "enumeration"; enum: ["pending", "succeeded", "failed", "canceled"]; writable: false; required: true };
      customerEmail: { type: "string"; writable: false };
      amountRefunded: { type: "decimal"; default: 0; writable: false; required: true };
      disputeStatus: { type: "string"; writable: false };
      orderMissing: { type: "boolean"; default: false; writable: false; required: true };
      test: { type: "boolean"; default: false; writable: false; required: true };
      sandbox: { type: "boolean"; default: false; writable: false; required: true };
      metadata: { type: "json"; writable: false };
      completedAt: { type: "datetime"; writable: false };
      errorMessage: { type: "text"; writable: false };
    };
  };
  "api::product.product": {
    modelType: "contentType";
    uid: "api::product.product";
    kind: "collectionType";
    route: "products";
    info: { singularName: "product"; pluralName: "products" };
    options: { draftAndPublish: true };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      description: { type: "richtext" };
      price: { type: "decimal"; required: true };
      image: { type: "media"; multiple: false };
      sku: { type: "string" };
      inventory: { type: "integer" };
      physical: { type: "boolean"; default: true; required: true };
      sample: { type: "boolean"; default: false; required: true };
    };
  };
  "api::site-setting.site-setting": {
    modelType: "contentType";
    uid: "api::site-setting.site-setting";
    kind: "singleType";
    route: "site-setting";
    info: { singularName: "site-setting"; pluralName: "site-settings" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      description: { type: "text" };
      logo: { type: "media"; multiple: false };
      color: { type: "string" };
      timeZone: { type: "string" };
      navigation: { type: "component"; component: "masthead.menu-link"; repeatable: true };
    };
  };
  "api::tag.tag": {
    modelType: "contentType";
    uid: "api::tag.tag";
    kind: "collectionType";
    route: "tags";
    info: { singularName: "tag"; pluralName: "tags" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      slug: { type: "uid"; generated: true };
      description: { type: "text" };
      sample: { type: "boolean"; default: false; required: true };
      articles: { type: "relation"; relation: "manyToMany"; target: "api::article.article" };
    };
  };
  "plugin::upload.file": {
    modelType: "contentType";
    uid: "plugin::upload.file";
    kind: "collectionType";
    info: { singularName: "file"; pluralName: "files" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      alternativeText: { type: "text" };
      caption: { type: "text" };
      focalPoint: { type: "json" };
      folderId: { type: "integer"; private: true };
      width: { type: "integer"; writable: false };
      height: { type: "integer"; writable: false };
      formats: { type: "json"; writable: false };
      hash: { type: "string"; writable: false; required: true };
      ext: { type: "string"; writable: false; required: true };
      mime: { type: "string"; writable: false; required: true };
      size: { type: "decimal"; writable: false; required: true };
      url: { type: "text"; writable: false; required: true };
      previewUrl: { type: "text"; writable: false };
      provider: { type: "string"; writable: false; required: true };
      provider_metadata: { type: "json"; writable: false };
    };
  };
  "plugin::users-permissions.permission": {
    modelType: "contentType";
    uid: "plugin::users-permissions.permission";
    kind: "collectionType";
    info: { singularName: "permission"; pluralName: "permissions" };
    options: { draftAndPublish: false };
    attributes: {
      action: { type: "string"; required: true };
      role: { type: "relation"; relation: "manyToOne"; target: "plugin::users-permissions.role" };
    };
  };
  "plugin::users-permissions.role": {
    modelType: "contentType";
    uid: "plugin::users-permissions.role";
    kind: "collectionType";
    info: { singularName: "role"; pluralName: "roles" };
    options: { draftAndPublish: false };
    attributes: {
      name: { type: "string"; required: true };
      description: { type: "string" };
      type: { type: "string" };
      permissions: { type: "relation"; relation: "oneToMany"; target: "plugin::users-permissions.permission" };
      users: { type: "relation"; relation: "oneToMany"; target: "plugin::users-permissions.user" };
    };
  };
  "plugin::users-permissions.user": {
    modelType: "contentType";
    uid: "plugin::users-permissions.user";
    kind: "collectionType";
    info: { singularName: "user"; pluralName: "users" };
    options: { draftAndPublish: false };
    attributes: {
      username: { type: "string"; required: true };
      email: { type: "email"; required: true };
      provider: { type: "string" };
      password: { type: "password"; private: true };
      resetPasswordToken: { type: "string"; private: true };
      confirmationToken: { type: "string"; private: true };
      confirmed: { type: "boolean"; default: false };
      blocked: { type: "boolean"; default: false };
      role: { type: "relation"; relation: "manyToOne"; target: "plugin::users-permissions.role" };
    };
  };
}

interface MastheadComponents {
  "masthead.menu-link": {
    modelType: "component";
    uid: "masthead.menu-link";
    attributes: {
      label: { type: "string"; required: true };
      url: { type: "string"; required: true };
    };
  };
}
